import { AdwActionRow, GtkListBox, x } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { assert, assertEquals } from "@std/assert";
import { boundsOf, callbacks, record } from "../components/animation/support.tsx";
import { mount, nextFrame } from "../support/mount.tsx";
import { test, until } from "../support/test.ts";

test("a row springs in, turns back and fades out", async () => {
  const { calls, props, completed } = callbacks();
  const view = (translateX?: number) => (
    <GtkListBox valign={Gtk.Align.START}>
      {translateX !== undefined && (
        <x.Animation
          initial={{ opacity: 0, scale: 0, skewX: 20 }}
          animate={{ translateX }}
          exit={{ opacity: 0, rotate: 90 }}
          transition={{ mode: "spring", stiffness: 1000 }}
          animateOnMount
          {...props}
        >
          <AdwActionRow title="Apple" />
        </x.Animation>
      )}
    </GtkListBox>
  );
  const { widget, update, window } = mount(view(30));
  const row = widget<Gtk.ListBox>().getRowAtIndex(0)!;
  const samples = record(window, () => [row.getOpacity(), ...boundsOf(row, widget())]);
  await until(() => calls.length > 0);
  update(view(-10));
  await completed();
  await nextFrame(window);
  const width = widget().getWidth();
  assert(samples[0][0] === 0 && samples[0][3] < 1);
  assertEquals(samples.at(-1)!.slice(0, 4), [1, -10, 0, width]);
  update(view());
  assert(row.getMapped());
  await until(() => !row.getParent());
  assert(samples.some(([opacity, , , , height]) => opacity === 0 && height === width));
  assertEquals(calls.slice(-4), ["start", "complete", "start", "complete"]);
});
