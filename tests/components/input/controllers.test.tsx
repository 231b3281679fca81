import {
  clipboard,
  createRef,
  GtkBox,
  GtkDragSource,
  type GtkDragSourceProps,
  GtkDropControllerMotion,
  GtkDropTarget,
  type GtkDropTargetProps,
  GtkEntry,
  GtkEventControllerFocus,
  GtkEventControllerKey,
  GtkEventControllerMotion,
  GtkEventControllerScroll,
  GtkGestureClick,
  GtkGestureDrag,
  GtkLabel,
} from "@mullion/ui";
import * as Gdk from "@mullion/ui/gdk";
import * as Gio from "@mullion/ui/gio";
import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { start } from "../../support/app-process.ts";
import { collectGarbage } from "../../support/gc.ts";
import { Boundary, mount } from "../../support/mount.tsx";
import { test, until } from "../../support/test.ts";
import { childrenOf } from "../../support/widgets.ts";
import { activate, click, pointAt, xdotool } from "../../support/x11.ts";

test("clicks reach a gesture's latest handler, until the gesture is unmounted", async () => {
  const heard: unknown[] = [];
  const view = (word?: string) => (
    <GtkLabel label="Target">
      {word && (
        <GtkGestureClick
          button={0}
          onPressed={(_count, x, _y, self) =>
            heard.push([word, Math.round(x / 10), self.getCurrentButton()])}
        />
      )}
      <GtkGestureClick button={0} onReleased={() => heard.push("up")} />
    </GtkLabel>
  );
  const { widget, update } = mount(view("old"));
  update(view("new"));
  await click(widget(), 3);
  await until(() => heard.length === 2);
  update(view());
  await click(widget());
  await until(() => heard.length > 2);
  assertEquals(heard, [["new", Math.round(widget().getWidth() / 20), 3], "up", "up"]);
});

test("a key controller sees keys first and can keep one; a focus controller sees Tab", async () => {
  const heard: string[] = [];
  const { widget } = mount(
    <GtkBox>
      <GtkEntry autoFocus>
        <GtkEventControllerKey
          propagationPhase={Gtk.PropagationPhase.CAPTURE}
          onKeyPressed={(keyval) => keyval === Gdk.KEY_b}
        />
      </GtkEntry>
      <GtkEntry>
        <GtkEventControllerFocus onEnter={() => heard.push("enter")} />
      </GtkEntry>
    </GtkBox>,
  );
  await activate(widget());
  await xdotool("key", "a", "b", "c", "Tab");
  await until(() => heard.length > 0);
  assertEquals((widget().getFirstChild() as Gtk.Entry).getText(), "ac");
});

test("motion, the wheel and a drag gesture work with no settings", async () => {
  const heard = new Set<string>();
  const { widget } = mount(
    <GtkBox homogeneous>
      <GtkLabel label="Outside" />
      <GtkLabel label="Inside">
        <GtkEventControllerMotion
          onEnter={() => heard.add("enter")}
          onLeave={() => heard.add("leave")}
        />
        <GtkEventControllerScroll onScroll={(dx, dy) => void heard.add(`scroll ${dx} ${dy}`)} />
        <GtkGestureDrag
          onDragUpdate={(dx, dy) => heard.add(`drag ${Math.round(dx)} ${Math.round(dy)}`)}
        />
      </GtkLabel>
    </GtkBox>,
  );
  const [outside, inside] = childrenOf(widget());
  await activate(inside);
  await pointAt(inside);
  await xdotool("click", 5, "mousedown", 1, "mousemove_relative", 30, 20);
  await until(() => heard.has("drag 30 20"));
  await xdotool("mouseup", 1);
  heard.delete("leave");
  await pointAt(outside);
  await until(() => heard.has("leave"));
  assertEquals([...heard].sort(), ["drag 30 20", "enter", "leave", "scroll 0 1"]);
});

/** Drags with the X pointer, and gives what was dropped and whether the source should delete it. */
async function drag(source: GtkDragSourceProps, target: GtkDropTargetProps, earlier = source) {
  const dropped: unknown[] = [], dragSource = createRef<Gtk.DragSource>();
  let hasArrived = false, isMoved: boolean | undefined;
  const view = (source: GtkDragSourceProps) => (
    <GtkBox homogeneous>
      <GtkLabel label="From">
        <GtkDragSource ref={dragSource} onDragEnd={(_drag, moved) => isMoved = moved} {...source} />
      </GtkLabel>
      <GtkLabel label="To">
        <GtkDropTarget onDrop={(value) => void dropped.push(value)} {...target} />
        <GtkDropControllerMotion onMotion={() => hasArrived = true} />
      </GtkLabel>
    </GtkBox>
  );
  const { widget, update, unmount } = mount(view(earlier));
  update(view(source));
  const [from, to] = childrenOf(widget());
  await activate(from);
  await pointAt(from);
  await xdotool("mousedown", 1);
  let icon: Gdk.Surface;
  try {
    // A drag starts only some time and some way from the press.
    let turn = 1;
    const wiggle = (by: number) => xdotool("mousemove_relative", "--", 0, by * (turn *= -1));
    const started = await until(async () => (await wiggle(20), dragSource.current!.getDrag()));
    icon = started.getDragSurface()!;
    await collectGarbage();
    await pointAt(to);
    await until(async () => (await wiggle(2), hasArrived));
    await wiggle(2);
  } finally {
    await xdotool("mouseup", 1);
  }
  // The icon of a refused drag glides back to where the next one would start.
  await until(() => isMoved !== undefined && !icon.getMapped());
  unmount();
  return { dropped, isMoved };
}

class Card {
  constructor(readonly title: string) {}
}

test("text is dragged and dropped, with handlers that return nothing", async () => {
  const heard = new Set<string>();
  const result = await drag({ content: "Crème" }, {
    types: [Gio.File, String],
    onEnter: () => void heard.add("enter"),
    onMotion: () => void heard.add("motion"),
  });
  assertEquals(result, { dropped: ["Crème"], isMoved: false });
  assertEquals([...heard], ["enter", "motion"]);
});

test("an object is moved as itself, to a target of its class alone", async () => {
  const card = new Card("Ace"), actions = Gdk.DragAction.MOVE;
  const moved = await drag({ onPrepare: () => card, actions }, { types: [Card], actions });
  assert(moved.dropped[0] === card && moved.isMoved);
  assertEquals((await drag({ content: { id: 1 } }, { types: [Object] })).dropped, [{ id: 1 }]);
  assertEquals((await drag({ content: { id: 1 } }, { types: [Card, String] })).dropped, []);
});

test("files arrive as a list, and onAccept can refuse", async () => {
  const files = ["/a b", "/c"].map((path) => Gio.File.newForPath(path));
  const { dropped: [list] } = await drag({ content: files }, { types: [Gdk.FileList] });
  assertEquals((list as Gdk.FileList).getFiles().map((file) => file.getPath()), ["/a b", "/c"]);
  const refused = await drag({ content: 1 }, { types: [Number], onAccept: () => false });
  assertEquals(refused.dropped, []);
});

test("icon is the picture of a drag, also of an object, until it is removed", async () => {
  const icon = Gdk.Paintable.newEmpty(24, 24);
  const content = new Card("Ace");
  const shown: unknown[] = [];
  const onDragBegin = (started: Gdk.Drag) =>
    queueMicrotask(() =>
      shown.push((Gtk.DragIcon.getForDrag(started) as Gtk.DragIcon).getChild()?.paintable)
    );
  await drag({ content, icon, iconHotX: 3.5, iconHotY: 4, onDragBegin }, { types: [Card] }, {
    icon: Gdk.Paintable.newEmpty(8, 8),
  });
  await drag({ content: "text", onDragBegin }, { types: [String] }, { icon });
  assert(shown[0] === icon);
  assertEquals(shown.slice(1), [undefined]);
});

test("wrong content and types name the prop", () => {
  const cases = [
    [GtkDragSource, { icon: "folder" }, '"icon" must be a Gdk.Paintable'],
    [GtkDragSource, { iconHotX: NaN }, '"iconHotX"'],
    [GtkDragSource, { content: () => {} }, '"content" must be a string, a number'],
    [GtkDragSource, { content: "a\0" }, "NUL"],
    [GtkDropTarget, { types: String }, '"types" must be an array'],
    [GtkDropTarget, { types: ["text/plain"] }, "has an item that must be String"],
    [GtkDropTarget, { types: [12345678] }, "has an item that must be String"],
  ] as const;
  for (const [Controller, props, words] of cases) {
    const errors: Error[] = [];
    mount(
      <Boundary errors={errors}>
        <GtkBox>
          <Controller {...props as object} />
        </GtkBox>
      </Boundary>,
    );
    assertStringIncludes(errors[0].message, words);
  }
});

test("the clipboard trades text with an entry's own keys", async () => {
  const entry = mount(<GtkEntry autoFocus />).widget<Gtk.Entry>();
  await activate(entry);
  clipboard.write("naïve");
  await xdotool("key", "ctrl+v", "x");
  await until(() => entry.getText().length === 6);
  const typed = entry.getText();
  assertStringIncludes(typed, "naïve");
  await xdotool("key", "ctrl+a", "ctrl+x");
  await until(() => entry.getText() === "");
  assertEquals(await clipboard.readText(), typed);
  assertEquals(await entry.getClipboard().readTextAsync(), typed);
});

test("the clipboard holds other types, and gives null for those it lacks", async () => {
  const card = new Card("King");
  clipboard.write(card);
  await collectGarbage();
  assert(await clipboard.read(Card) === card);
  assertEquals([await clipboard.read(Date), await clipboard.readText()], [null, null]);
  clipboard.write(null);
  assertEquals(await clipboard.read(Card), null);
  assertThrows(() => clipboard.write(undefined as never), TypeError, "clipboard.write()");
  await assertRejects(() => clipboard.read("text" as never), TypeError, "clipboard.read()");
});

test("another program can paste a texture and text", async () => {
  const paste = async (expression: string) => {
    const code = `import { clipboard, holdMainLoop } from "@mullion/ui";
      import * as Gdk from "@mullion/ui/gdk";
      holdMainLoop();
      console.log(String(${expression}));
      Deno.exit();`;
    const other = start([Deno.execPath(), "eval", "--quiet", code]);
    assertEquals(await other.ended(), 0, other.stderr);
    return other.stdout.trim();
  };
  const pixels = GLib.Bytes.new(new Uint8Array(24));
  clipboard.write(Gdk.MemoryTexture.new(3, 2, Gdk.MemoryFormat.R8G8B8A8, pixels, 12));
  assertEquals(await paste("(await clipboard.read(Gdk.Texture))?.getWidth()"), "3");
  clipboard.write("Zürich");
  assertEquals(await paste("await clipboard.read(Gdk.Texture)"), "null");
  assertEquals(await paste("await clipboard.readText()"), "Zürich");
});
