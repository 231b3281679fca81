import { assertEquals } from "@std/assert";
import * as Adw from "../../ffi/generated/adw.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import * as Pango from "../../ffi/generated/pango.js";
import * as PangoCairo from "../../ffi/generated/pangocairo.js";
import { collectGarbage, liveCounts } from "../support/gc.ts";
import { test } from "../support/test.ts";
import { type Case, checkAfterCollection, runPoisoned } from "./poisoned.ts";

const CASES: Record<string, Case> = {
  pagesByMethod: {
    make: () =>
      [[Gtk.Stack, "addChild"], [Adw.ViewStack, "add"], [Adw.Leaflet, "append"], [
        Adw.Squeezer,
        "add",
      ], [Gtk.Notebook, "appendPage"]].map(([Class, add]) => {
        const widget = new Class();
        widget[add](new Gtk.Label());
        return widget.getPages();
      }),
    use: (models) => models.map((model) => model.getNItems()),
    expected: [1, 1, 1, 1, 1],
  },
  pagesByProperty: {
    make: () => {
      const notebook = new Gtk.Notebook();
      const view = new Adw.NavigationView();
      notebook.appendPage(new Gtk.Label());
      view.add(Adw.NavigationPage.new(new Gtk.Label(), "Start"));
      return [notebook.pages, view.navigationStack];
    },
    use: (models) => models.map((model) => model.getNItems()),
    expected: [1, 1],
  },
  pagesThatOnlyCHolds: {
    make: () => {
      const stack = new Gtk.Stack();
      stack.addNamed(new Gtk.Label(), "first");
      return Gtk.SliceListModel.new(stack.getPages(), 0, 5);
    },
    use: (model) => model.getItem(0).name,
    expected: "first",
  },
  layoutChild: {
    make: () => {
      const grid = new Gtk.Grid();
      const label = new Gtk.Label({ label: "Cell" });
      grid.attach(label, 0, 0, 1, 1);
      return grid.getLayoutManager().getLayoutChild(label);
    },
    use: (child) => {
      child.setRow(2);
      return [child.getChildWidget().label, child.getLayoutManager().getRowSpacing()];
    },
    expected: ["Cell", 0],
  },
  atContext: {
    make: () => new Gtk.Label({ label: "Spoken" }).getAtContext(),
    use: (context) => context.getAccessible().label,
    expected: "Spoken",
  },
  treeSelection: {
    make: () => new Gtk.TreeView({ name: "tree" }).getSelection(),
    use: (selection) => [selection.countSelectedRows(), selection.getTreeView().name],
    expected: [0, "tree"],
  },
  toggle: {
    make: () => {
      const toggle = new Adw.Toggle();
      new Adw.ToggleGroup().add(toggle);
      return toggle;
    },
    use: (toggle) => {
      toggle.setName("renamed");
      return toggle.getName();
    },
    expected: "renamed",
  },
  layout: {
    make: () => {
      const layout = Adw.Layout.new(new Gtk.Label());
      new Adw.MultiLayoutView().addLayout(layout);
      return layout;
    },
    use: (layout) => {
      layout.setName("renamed");
      return layout.getName();
    },
    expected: "renamed",
  },
  constraints: {
    make: () => {
      const { WIDTH } = Gtk.ConstraintAttribute;
      const label = (text) => new Gtk.Label({ label: text });
      return [
        Gtk.Constraint.new(label("a"), WIDTH, 0, label("b"), WIDTH, 1, 0, 1),
        new Gtk.Constraint({ target: label("c"), source: label("d") }),
      ];
    },
    use: (constraints) => constraints.map(({ target, source }) => target.label + source.label),
    expected: ["ab", "cd"],
  },
  guide: {
    make: () => {
      const guide = new Gtk.ConstraintGuide();
      const layout = new Gtk.ConstraintLayout();
      layout.addGuide(guide);
      layout.addConstraint(
        Gtk.Constraint.newConstant(guide, Gtk.ConstraintAttribute.WIDTH, 0, 9, 1),
      );
      return guide;
    },
    use: (guide) => {
      guide.setMinSize(5, 6);
      return guide.minWidth;
    },
    expected: 5,
  },
  mnemonicLabel: {
    make: () => {
      const button = new Gtk.Button();
      button.addMnemonicLabel(new Gtk.Label({ label: "Save" }));
      return button;
    },
    use: (button) => button.listMnemonicLabels()[0].label,
    expected: "Save",
  },
  clientWidget: {
    make: () => {
      const context = new Gtk.IMMulticontext();
      context.setClientWidget(new Gtk.Label());
      return context;
    },
    use: (context) => {
      context.setClientWidget(null);
      return context.getPreeditString()[0];
    },
    expected: "",
  },
  printContext: {
    make: () => {
      const operation = new Gtk.PrintOperation({ exportFilename: "/dev/null", nPages: 1 });
      let kept;
      operation.connect("draw-page", (_operation, context) => void (kept = context));
      operation.run(Gtk.PrintOperationAction.EXPORT, null);
      return [kept, kept.getWidth()];
    },
    use: ([context, width]) => context.getWidth() === width,
    expected: true,
  },
  font: {
    make: () =>
      PangoCairo.FontMap.new().createContext().loadFont(Pango.FontDescription.fromString("Sans 9")),
    use: (font) => font.getFace().getFamily().getName() === font.describe().getFamily(),
    expected: true,
  },
};

test("an object that points to another keeps that one alive", () => checkAfterCollection(CASES));

test("objects that are tied together are freed together, with their callbacks", async () => {
  const makeAll = () => {
    for (const { make } of Object.values(CASES)) make();
    const layout = Gtk.CustomLayout.new(null, () => void layout.getWidget(), () => {});
  };
  makeAll();
  await collectGarbage();
  const before = liveCounts();
  makeAll();
  await collectGarbage();
  assertEquals(liveCounts(), before);
});

test("a tab bar can change its view while a tab is closing", async () => {
  const lines = await runPoisoned(`
    const release = holdMainLoop();
    const bar = new Adw.TabBar({ autohide: false });
    const window = new Gtk.Window({ child: bar });
    window.present();
    window.getSettings().gtkEnableAnimations = true;
    // It lasts longer than those of the bar and its tabs.
    const animate = () => new Promise((resolve) => {
      const animation = Adw.TimedAnimation.new(bar, 0, 1, 300, Adw.CallbackAnimationTarget.new(() => {}));
      animation.connect("done", resolve);
      animation.play();
    });
    for (const detach of [() => bar.setView(null), () => bar.setProperty("view", null)]) {
      const view = bar.view = new Adw.TabView();
      const page = view.append(new Gtk.Label());
      await animate();
      view.closePage(page);
      detach();
      await animate();
      console.log(bar.getView());
    }
    window.destroy();
    release();
  `);
  assertEquals(lines, ["null", "null"]);
});
