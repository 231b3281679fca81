/** Lets JavaScript call a C function that it is passed, for as long as that call lasts. */

import { currentVisit } from "../native/trampoline.ts";
import { type CallbackDefinition, definitionNamed } from "../object/registry.ts";
import { provideLentFunctions } from "./incoming.ts";
import { Invoker } from "./invoker.ts";

provideLentFunctions(({ name, type }, code, data, scope) => {
  const subject = `The function "${name}"`;
  const visit = currentVisit();
  let isOver = false;
  let invoker: Invoker | undefined;
  scope.defer(() => isOver = true);
  return (...args) => {
    if (isOver || visit?.hasLeft) {
      throw new Error(`${subject} was valid only during the call that received it.`);
    }
    const signature = (definitionNamed(type as string) as CallbackDefinition).signature();
    invoker ??= new Invoker({ ...signature, symbol: "" }, "gobject", subject, code);
    const values = invoker.accept(undefined, args);
    invoker.specs.forEach(({ role }, index) => role === "data" && (values[index] = data));
    return invoker.invoke(values);
  };
});
