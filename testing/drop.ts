/**
 * Drag and drop. GDK runs a real drag with the display's own pointer, so this goes straight from
 * the signals of the source to those of the target.
 */

import { checkContent, type Content, contentIn, providerOf } from "../components/input/content.ts";
import { acceptedType } from "../components/input/controllers.ts";
import { valueError } from "../ffi/base/errors.ts";
import * as Gdk from "../ffi/generated/gdk.js";
import * as GObject from "../ffi/generated/gobject.js";
import * as Gtk from "../ffi/generated/gtk.js";
import { aimAt, controllersAt, refusal, type Spot, translate } from "./reach.ts";
import { commit, settle } from "./wait.ts";

const ANY_ACTION = Gdk.DragAction.COPY | Gdk.DragAction.MOVE | Gdk.DragAction.LINK;

function pointFor(controller: Gtk.EventController, spot: Spot): [number, number] {
  const { x, y } = translate(spot.native, controller.getWidget()!, spot);
  return [x, y];
}

async function dropOn(
  action: string,
  widget: Gtk.Widget,
  provider: Gdk.ContentProvider,
  actions: number,
): Promise<void> {
  const spot = await aimAt(action, widget), formats = provider.refFormats();
  const target = controllersAt(spot, Gtk.DropTarget).find((target) =>
    (target.getActions() & actions) !== 0 && acceptedType(target, formats, provider) !== 0
  );
  if (!target) throw refusal(action, widget, `has no drop target that takes ${formats.toString()}`);
  const gtype = acceptedType(target, formats, provider), point = pointFor(target, spot);
  // GTK's own handlers of these two, which any other replaces, would ask for the Gdk.Drop.
  const tell = (signal: string) => {
    const id = GObject.signalLookup(signal, Gtk.DropTarget);
    if (GObject.signalHasHandlerPending(target, id, 0, false)) return target.emit(signal, ...point);
  };
  const onEntering = tell("enter");
  await commit();
  if ((tell("motion") ?? onEntering) !== 0) {
    target.emit("drop", new GObject.Value(gtype, contentIn(provider, gtype)), ...point);
  }
  target.emit("leave");
  await settle();
}

export async function dragAndDrop(from: Gtk.Widget, to: Gtk.Widget): Promise<void> {
  const spot = await aimAt("dragAndDrop", from), [source] = controllersAt(spot, Gtk.DragSource);
  const provider = source?.emit("prepare", ...pointFor(source, spot));
  await settle();
  if (!(provider instanceof Gdk.ContentProvider)) {
    throw refusal("dragAndDrop", from, "has nothing to drag");
  }
  await dropOn("dragAndDrop", to, provider, source.getActions());
}

export async function drop(to: Gtk.Widget, content: Content): Promise<void> {
  const problem = checkContent(content);
  if (problem) throw valueError("userEvent.drop(): the content", problem);
  await dropOn("drop", to, providerOf(content), ANY_ACTION);
}
