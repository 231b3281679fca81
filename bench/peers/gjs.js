// Plain GJS, imperative. Usage: gjs -m gjs.js startup | call | rows 1000 | list N | typing KIND | scrolling
import GLib from "gi://GLib";
import Gdk from "gi://Gdk?version=4.0";
import Gtk from "gi://Gtk?version=4.0";
import System from "system";
import { scrolling } from "./gjs-scrolling.js";
import { typing } from "./gjs-typing.js";

const now = () => GLib.get_monotonic_time() / 1000;
const report = (name, value, unit) => print(`@ ${name} ${value} ${unit}`);
const rss = () =>
  /VmRSS:\s*(\d+)/.exec(
    new TextDecoder().decode(GLib.file_get_contents("/proc/self/status")[1]),
  )[1] / 1024;
const pause = (ms) => new Promise((r) => setTimeout(r, ms));
const check = (ok, what) => {
  if (!ok) throw new Error(`check failed: ${what}`);
};
let win, clicks = 0, status = 0;

const frame = () =>
  new Promise((resolve) => {
    const clock = win.get_frame_clock();
    const id = clock.connect("after-paint", () => {
      resolve(now());
      clock.disconnect(id);
    });
    clock.request_phase(Gdk.FrameClockPhase.AFTER_PAINT);
  });
function show(child) {
  win.set_child(child);
  win.present();
  return frame();
}
function pair(orientation, text, caption) {
  const box = new Gtk.Box({ orientation });
  const label = new Gtk.Label({ label: text }), button = new Gtk.Button({ label: caption });
  button.connect("clicked", () => {
    clicks++;
  });
  box.append(label);
  box.append(button);
  return { box, label, button };
}
function perCall(name, loop) {
  loop(20000);
  const t = now();
  loop(100000);
  report(name, (now() - t) * 10, "ns");
}

/** Painting is most of a frame, so it has to be of the same style sheet as Mullion's. */
async function showInAdwaita(child) {
  const { default: Adw } = await import("gi://Adw?version=1");
  Adw.init();
  return show(child);
}

const workloads = {
  typing: () => typing(ARGV[1], { now, pause, report, show: showInAdwaita }),
  scrolling: () => scrolling({ now, pause, report, show: showInAdwaita }),

  async startup() {
    await show(pair(Gtk.Orientation.VERTICAL, "Hello", "Click").box);
    report("painted", 0, "-");
    await pause(60000); // the driver measures idle, then ends the process
  },

  async call() {
    const { box, label, button } = pair(Gtk.Orientation.VERTICAL, "Hello", "Click");
    await show(box);
    await pause(200);
    let sum = 0;
    perCall("call.getter", (n) => {
      for (let i = 0; i < n; i++) sum += label.get_xalign();
    });
    perCall("call.setText", (n) => {
      for (let i = 0; i < n; i++) label.set_text(i & 1 ? "text one" : "text two");
    });
    perCall("signal.emit", (n) => {
      for (let i = 0; i < n; i++) button.emit("clicked");
    });
    check(sum === 60000 && clicks === 120000, "counts");
  },

  async rows() {
    const box = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL });
    await show(new Gtk.ScrolledWindow({ child: box }));
    await pause(200);
    for (const pass of ["cold", null, "warm"]) {
      let rows = [];
      const step = async (name, change) => {
        const t = now();
        change();
        if (pass) report(`rows.1000.${pass}.${name}`, now() - t, "ms");
        await frame();
        let child = box.get_first_child();
        for (const row of rows) {
          check(child === row.box, name);
          child = child.get_next_sibling();
        }
        check(!child, name);
        await pause(100);
      };
      await step("create", () => {
        for (let i = 0; i < 1000; i++) {
          rows.push(pair(Gtk.Orientation.HORIZONTAL, `Row ${i}`, "x"));
          box.append(rows[i].box);
        }
      });
      await step("update", () => {
        for (let i = 0; i < 1000; i += 10) rows[i].label.set_text(`Row ${i} !!!`);
      });
      await step("swap", () => {
        box.reorder_child_after(rows[998].box, rows[0].box);
        box.reorder_child_after(rows[1].box, rows[997].box);
        [rows[1], rows[998]] = [rows[998], rows[1]];
      });
      await step("reverse", () => {
        for (let i = 1; i < 1000; i++) box.reorder_child_after(rows[i].box, null);
        rows.reverse();
      });
      await step("clear", () => {
        for (const row of rows) box.remove(row.box);
        rows = [];
      });
    }
  },

  async list(n) {
    const factory = new Gtk.SignalListItemFactory();
    factory.connect("setup", (_, item) => item.set_child(new Gtk.Label()));
    factory.connect("bind", (_, item) => item.get_child().set_text(item.get_item().get_string()));
    const view = new Gtk.ListView({ factory }), scroll = new Gtk.ScrolledWindow({ child: view });
    const items = Array.from({ length: n }, (_, i) => `Item ${i}`);
    await show(scroll);
    await pause(200);
    const t0 = now();
    const model = Gtk.StringList.new(items);
    view.set_model(Gtk.NoSelection.new(model));
    report(`list.${n}.show`, await frame() - t0, "ms");
    report(`list.${n}.rss`, rss(), "MiB");
    await pause(200);
    const step = async (name, change) => {
      for (let i = 0; i < 11; i++) {
        await pause(50);
        const t = now();
        change(i);
        const applied = now() - t, painted = await frame() - t;
        report(`list.${n}.${name}.applied`, applied, "ms");
        report(`list.${n}.${name}.painted`, painted, "ms");
      }
    };
    const adj = scroll.get_vadjustment();
    await step("append", () => model.append("Appended"));
    await step("change", (i) => model.splice(5, 1, [`Changed ${i}`]));
    await step("scroll", () => adj.set_value(adj.get_value() + adj.get_page_size()));
    check(adj.get_value() > 5000 && model.get_n_items() === items.length + 11, "list");
  },
};

const app = new Gtk.Application({ application_id: "org.example.PeerBench" });
app.connect("activate", () => {
  win = new Gtk.ApplicationWindow({ application: app, default_width: 800, default_height: 600 });
  workloads[ARGV[0]](Number(ARGV[1])).catch((e) => {
    logError(e);
    status = 1;
  }).then(() => app.quit());
});
await app.runAsync([]);
System.exit(status);
