import * as Gdk from "@mullion/ui/gdk";
import * as GObject from "@mullion/ui/gobject";
import * as Graphene from "@mullion/ui/graphene";
import type * as Gtk from "@mullion/ui/gtk";

const CELLS = 5;

function hashOf(text: string): number {
  return [...text].reduce(
    (hash, each) => Math.imul(hash ^ each.codePointAt(0)!, 16777619),
    2166136261,
  ) >>> 0;
}

/** A symmetric pattern that stands for a text, and is sharp at any size. */
export class Identicon extends GObject.Object<Gdk.Paintable & { text: string }> {
  override vfuncGetIntrinsicAspectRatio(): number {
    return 1;
  }

  override vfuncSnapshot(snapshot: Gtk.Snapshot, width: number, height: number): void {
    const hash = hashOf(this.text);
    const colour = new Gdk.RGBA();
    colour.parse(`hsl(${hash % 360}, 60%, 50%)`);
    const edge = (index: number, size: number) => Math.round(index * size / CELLS);
    for (let row = 0; row < CELLS; row++) {
      for (let column = 0; column < CELLS; column++) {
        const mirrored = Math.min(column, CELLS - 1 - column);
        if (!(hash >> (9 + row * 3 + mirrored) & 1)) continue;
        const [x, y] = [edge(column, width), edge(row, height)];
        const [right, bottom] = [edge(column + 1, width), edge(row + 1, height)];
        snapshot.appendColor(colour, new Graphene.Rect().init(x, y, right - x, bottom - y));
      }
    }
  }
}

GObject.registerClass(Identicon, { implements: [Gdk.Paintable], properties: { text: "string" } });
