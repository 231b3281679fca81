import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import {
  AdwComboRow,
  createPortal,
  GtkApplicationWindow,
  GtkBox,
  GtkButton,
  GtkColumnView,
  GtkLabel,
  GtkListBox,
  GtkMenuButton,
  GtkPicture,
  GtkPopover,
  GtkScrolledWindow,
  GtkStackSwitcher,
  useApplication,
  x,
} from "@mullion/ui";
import * as Gdk from "@mullion/ui/gdk";
import * as GLib from "@mullion/ui/glib";
import * as Gtk from "@mullion/ui/gtk";
import * as GdkPixbuf from "@mullion/ui/gdkpixbuf";
import * as Gio from "@mullion/ui/gio";
import {
  act,
  cleanup,
  configure,
  render,
  renderHook,
  screen,
  screenshot,
  userEvent,
} from "@mullion/ui/testing";
import { createContext, type ReactNode, use, useEffect, useState } from "react";
import { collectGarbage } from "../support/gc.ts";

configure({ failOnWarnings: true, timeout: 20_000 });

const shown = () => Gtk.Window.listToplevels().filter((window) => window.getMapped()).length;
const texts = () => screen.queryAllByText(/./, { type: Gtk.Label }).map((label) => label.getText());

Deno.test("bare widgets share one window, in order, and are laid out", async () => {
  const view = (words: string[]) => words.map((word) => <GtkLabel key={word} label={word} />);
  const { rerender, unmount, window, getByText } = await render(view(["a", "b"]));
  assert(getByText("b").getWidth() > 0 && window().isActive());
  await rerender(view(["c", "b", "a"]));
  assertEquals([shown(), texts()], [1, ["c", "b", "a"]]);
  await unmount();
  assertEquals(shown(), 0);
  assertThrows(window, Error, "no window");
});

Deno.test("a component's own window gets no other, and a portal keeps its own", async () => {
  let mounts = 0;
  function App({ hasPortal }: { hasPortal?: boolean }) {
    useEffect(() => void mounts++, []);
    return (
      <GtkApplicationWindow title={useApplication().getApplicationId()}>
        {hasPortal && createPortal(
          <>
            <GtkLabel label="a" />
            <GtkLabel label="b" />
          </>,
        )}
      </GtkApplicationWindow>
    );
  }
  const { window, application, rerender } = await render(<App />);
  assertEquals([shown(), mounts, window().getTitle()], [1, 1, application.getApplicationId()]);
  await rerender(<App hasPortal />);
  assertEquals(shown(), 3);
});

Deno.test("the test before has left nothing, and cleanup also closes stray windows", async () => {
  assertEquals(shown(), 0);
  let isMounted = true;
  const Effect = () => void useEffect(() => () => void (isMounted = false), []);
  await render(<Effect />);
  await act(() => new Gtk.Window().present());
  assertEquals([shown(), Gtk.Settings.getDefault()!.gtkEnableAnimations], [1, false]);
  await cleanup();
  assertEquals([shown(), isMounted], [0, false]);
});

Deno.test("render rejects with a render error, and with a wrong prop", async () => {
  const Broken = () => {
    throw new RangeError("broken");
  };
  await assertRejects(() => render(<Broken />), RangeError, "broken");
  await assertRejects(() => render(<GtkLabel label={3 as never} />), TypeError, '"label"');
});

Deno.test("renderHook follows state, props and its wrapper, with no window", async () => {
  const Step = createContext(0);
  const wrapper = ({ children }: { children: ReactNode }) => <Step value={10}>{children}</Step>;
  const { result, rerender } = await renderHook((base: number) => {
    const [count, setCount] = useState(0), step = use(Step);
    return { total: base + count, add: () => setCount(count + step) };
  }, { initialProps: 1, wrapper });
  await act(() => result.current.add());
  assertEquals(result.current.total, 11);
  await rerender(2);
  await rerender();
  assertEquals([result.current.total, shown()], [12, 0]);
});

/** A texture of one colour, 10 pixels high. */
function plain(width: number, rgb: number[]): Gdk.Texture {
  const bytes = GLib.Bytes.new(Uint8Array.from({ length: width * 30 }, (_, at) => rgb[at % 3]));
  return Gdk.MemoryTexture.new(width, 10, Gdk.MemoryFormat.R8G8B8, bytes, width * 3);
}

function decode(png: Uint8Array) {
  const stream = Gio.MemoryInputStream.newFromBytes(GLib.Bytes.new(png));
  const image = GdkPixbuf.Pixbuf.newFromStream(stream)!, bytes = image.readPixelBytes().getData()!;
  const at = (x: number, y: number) => y * image.getRowstride() + x * image.getNChannels();
  return {
    size: [image.getWidth(), image.getHeight()],
    pixel: (x: number, y: number) => [...bytes.subarray(at(x, y), at(x, y) + 3)],
  };
}

Deno.test("a screenshot has the pixels of a widget, and GTK can save it", async () => {
  await render(
    <GtkBox valign={Gtk.Align.START} halign={Gtk.Align.START} marginTop={7}>
      <GtkPicture paintable={plain(30, [255, 0, 0])} canShrink={false} />
      <GtkPicture name="blue" paintable={plain(20, [0, 0, 255])} canShrink={false} />
    </GtkBox>,
  );
  const [file] = Gio.File.newTmp("mullion-XXXXXX.png"), path = file.getPath()!;
  try {
    const blue = decode(await screenshot({ widget: screen.getByName("blue"), path }));
    assertEquals([blue.size, blue.pixel(0, 0), blue.pixel(19, 9)], [[20, 10], [0, 0, 255], [
      0,
      0,
      255,
    ]]);
    assertEquals(Gdk.Texture.newFromFilename(path).getWidth(), 20);
  } finally {
    file.delete();
  }
  assert(decode(await screenshot()).size[0] >= 780);
  await assertRejects(() => screenshot({ path: "/no/such/folder.png" }), GLib.Error, "folder.png");
});

Deno.test("a screenshot shows an open popover, and refuses what is not on screen", async () => {
  await assertRejects(() => screenshot(), Error, "no window is open");
  await render(
    <>
      <GtkMenuButton label="Menu">
        <GtkPopover>
          <GtkPicture
            name="green"
            halign={Gtk.Align.START}
            valign={Gtk.Align.START}
            paintable={plain(20, [0, 255, 0])}
            canShrink={false}
          />
        </GtkPopover>
      </GtkMenuButton>
      <GtkButton label="Hidden" visible={false} />
    </>,
  );
  await userEvent.click(screen.getByText("Menu"));
  const item = decode(await screenshot({ widget: screen.getByName("green") }));
  assertEquals([item.pixel(1, 1), item.pixel(item.size[0] - 2, item.size[1] - 2)], [[0, 255, 0], [
    0,
    255,
    0,
  ]]);
  const widget = screen.getByText("Hidden", { hidden: true });
  await assertRejects(() => screenshot({ widget }), Error, "is hidden");
});

Deno.test("the parts that queries look into do not outlive their widget", async () => {
  const items = ["a", "b", "c", "d", "e"];
  function Rows() {
    const [id, setId] = useState("c");
    return (
      <GtkListBox>
        <AdwComboRow title="Row" items={items} selectedId={id} onSelectionChanged={setId} />
        <GtkButton label="Other" />
      </GtkListBox>
    );
  }
  // A row of the popup logs a critical if the collector happens to free it after the combo row.
  for (let round = 0; round < 3; round++) {
    await render(<Rows />);
    await userEvent.select(screen.getByRole("combobox"), "e");
    await userEvent.click(screen.getByText("Other"));
    await cleanup();
    await collectGarbage();
  }
});

Deno.test("render rejects for a ref prop that stays empty", async () => {
  const empty = <GtkStackSwitcher stack={{ current: null }} />;
  await assertRejects(() => render(empty), Error, 'prop "stack" has a ref that stays empty');
});

Deno.test("the kit waits for a table that sorts in slices", async () => {
  const items = Array.from({ length: 200_000 }, (_, at) => at * 7919 % 200_000);
  await render(
    <GtkScrolledWindow heightRequest={200}>
      <GtkColumnView items={items} sortFn={(one, other) => other - one}>
        <x.ColumnViewColumn id="number" title="Number" expand />
      </GtkColumnView>
    </GtkScrolledWindow>,
  );
  await userEvent.click(screen.getByText("Number"));
  assert(screen.queryByText("199999"));
  await cleanup();
});
