/**
 * A widget or a controller that C made inside another widget is a *part* of that one, and may use
 * it for as long as it lives: a combo row's popup rows do as they are freed, and a list box's click
 * gesture does when its timer ends. So a wrapper must not keep a part alive after its owners.
 *
 * While JavaScript works with a part it holds the part and all its owners. Between bursts of work it
 * holds neither, and a weak pointer tells whether the part is still there.
 */

import { g_free, g_malloc0, g_object_ref, g_object_unref } from "../native/c-api.ts";
import { wordFunction } from "../native/c-call.ts";
import { type Address, POINTER_SIZE, readU32, readWord, writeWord } from "../native/memory.ts";
import type { RuntimeType } from "./gtype.ts";

export const parentOf = wordFunction("gtk", "gtk_widget_get_parent", 1, "word");
export const widgetOfController = wordFunction("gtk", "gtk_event_controller_get_widget", 1, "word");
const addWeakPointer = wordFunction("gobject", "g_object_add_weak_pointer", 2);
const removeWeakPointer = wordFunction("gobject", "g_object_remove_weak_pointer", 2);

const REF_COUNT_OFFSET = 8;

/** How many references a GObject has. */
export function referenceCount(address: Address): number {
  return readU32(address + REF_COUNT_OFFSET);
}

export class Part {
  /** GObject sets this pointer to NULL when it disposes of the part. */
  readonly #cell: Address = g_malloc0(POINTER_SIZE);
  /** What is held, from the part outward. */
  #held: Address[];

  /** Takes over one reference to the part. */
  private constructor(readonly address: Address, readonly ownerOf: (part: Address) => Address) {
    writeWord(this.#cell, address);
    addWeakPointer(address, this.#cell);
    this.#held = this.#withOwners();
  }

  /** For an object that is met for the first time, if it is a part. */
  static of(address: Address, type: RuntimeType): Part | undefined {
    const ownerOf = type.isA("GtkWidget")
      ? parentOf
      : type.isA("GtkEventController") && widgetOfController;
    return ownerOf && ownerOf(address) ? new Part(address, ownerOf) : undefined;
  }

  get isHeld(): boolean {
    return this.#held.length > 0;
  }

  get isGone(): boolean {
    return !this.isHeld && readWord(this.#cell) === 0;
  }

  #withOwners(): Address[] {
    const held = [this.address];
    // One without references is being finalized.
    for (let at = this.ownerOf(this.address); at && referenceCount(at) > 0; at = parentOf(at)) {
      held.push(g_object_ref(at));
    }
    return held;
  }

  /** Holds it again, unless it is gone. */
  hold(): void {
    if (this.isHeld) return;
    g_object_ref(this.address);
    this.#held = this.#withOwners();
  }

  /** Leaves it to its owner. Returns false if it has none now, so that it must be held on. */
  letGo(): boolean {
    if (this.isHeld && (readWord(this.#cell) === 0 || !this.ownerOf(this.address))) return false;
    this.#unref();
    return true;
  }

  #unref(): void {
    for (const address of this.#held.splice(0)) g_object_unref(address);
  }

  release(): void {
    if (readWord(this.#cell) !== 0) removeWeakPointer(this.address, this.#cell);
    g_free(this.#cell);
    this.#unref();
  }
}
