/**
 * GTK emits "destroy" as a widget's last reference goes, which a wrapper puts off until a collection.
 * For a window and what is in it that is too late, so its end is taken from GTK's list of windows.
 */

import { defineSignalRule } from "../classes/signals.ts";
import type * as Gtk from "../generated/gtk.js";
import { g_list_free } from "../native/c-api.ts";
import { wordFunction } from "../native/c-call.ts";
import { type Address, POINTER_SIZE, readWord } from "../native/memory.ts";
import { withScope } from "../native/scope.ts";
import { writeText } from "../native/text.ts";
import { Trampoline } from "../native/trampoline.ts";
import { Instance } from "../object/instance.ts";
import { handleAt, liveHandles } from "../object/lifetime.ts";
import { wrap } from "../object/wrap.ts";
import { whenToolkitStarts } from "./toolkit.ts";
import { gtk_widget_get_root, gtk_window_get_toplevels } from "./c-api.ts";

const toplevelList = wordFunction("gtk", "gtk_window_list_toplevels", 0, "word");
const transientParentOf = wordFunction("gtk", "gtk_window_get_transient_for", 1, "word");
const g_signal_connect_data = wordFunction("gobject", "g_signal_connect_data", 6, "word");

function openWindows(): Address[] {
  const windows = [];
  const head = toplevelList();
  for (let link = head; link; link = readWord(link + POINTER_SIZE)) windows.push(readWord(link));
  g_list_free(head);
  return windows;
}

function announceEnd(window: object): void {
  const handle = Instance.handleOf(window)!;
  if (handle.state === "released") return;
  const transients = openWindows()
    .filter((other) => transientParentOf(other) === handle.address)
    .map((other) => wrap(other, false) as object as Gtk.Window);
  for (const transient of transients) if (transient.getDestroyWithParent()) transient.destroy();
  const inside = [...liveHandles()].filter(({ farewell, address }) =>
    farewell && gtk_widget_get_root(address) === handle.address
  );
  for (const { farewell } of [handle, ...inside]) farewell?.run();
}

function watchWindows(): void {
  let before = openWindows();
  const onChange = new Trampoline("void", [], () => {
    const now = openWindows();
    for (const address of before) {
      const window = !now.includes(address) && handleAt(address)?.wrapper;
      // GTK has yet to take it from its application and off the screen.
      if (window) queueMicrotask(() => announceEnd(window));
    }
    before = now;
  });
  withScope((scope) =>
    g_signal_connect_data(
      gtk_window_get_toplevels(),
      writeText("items-changed", scope),
      onChange.code,
    )
  );
}

defineSignalRule("GtkWidget", "destroy", { isLast: true });
whenToolkitStarts(watchWindows);
