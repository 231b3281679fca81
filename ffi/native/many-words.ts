/** Calls a C function that is known only by its address, or that has too many arguments for a frame. */

import { callInterface, callWith } from "./c-call.ts";
import { type Address, POINTER_SIZE, writeWord } from "./memory.ts";
import { withScope } from "./scope.ts";

/** Each argument is a pointer or an integer, and the result is not read. Nothing is checked. */
export function callWords(code: Address, words: readonly number[]): void {
  withScope((scope) => {
    const table = scope.allocate(2 * words.length * POINTER_SIZE);
    words.forEach((word, index) => {
      const at = table + (words.length + index) * POINTER_SIZE;
      writeWord(at, word);
      writeWord(table + index * POINTER_SIZE, at);
    });
    const signature = callInterface("void", words.map(() => "pointer"));
    callWith(signature, code, scope.allocate(POINTER_SIZE), table);
  });
}
