import * as Adw from "../../ffi/generated/adw.js";
import * as Gdk from "../../ffi/generated/gdk.js";
import * as GdkPixbuf from "../../ffi/generated/gdkpixbuf.js";
import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import * as GObject from "../../ffi/generated/gobject.js";
import * as Graphene from "../../ffi/generated/graphene.js";
import * as Gtk from "../../ffi/generated/gtk.js";
import * as Pango from "../../ffi/generated/pango.js";
import { test } from "../support/test.ts";
import { checkAfterCollection } from "./poisoned.ts";

test("what C would keep without a copy stays as it was given", () =>
  checkAfterCollection({
    staticSetters: {
      make: () => {
        const font = Pango.FontDescription.new();
        font.setFamilyStatic("Cantarell");
        font.setVariationsStatic("wght=300");
        font.setFeaturesStatic("tnum=1");
        return font;
      },
      use: (font) => [font.getFamily(), font.getVariations(), font.getFeatures()],
      expected: ["Cantarell", "wght=300", "tnum=1"],
    },
    copyStatic: {
      make: () => Pango.FontDescription.fromString("Cantarell 12").copyStatic(),
      use: (font) => font.getFamily(),
      expected: "Cantarell",
    },
    mergeStatic: {
      make: () => {
        const font = Pango.FontDescription.new();
        font.mergeStatic(Pango.FontDescription.fromString("Cantarell 12"), true);
        return font;
      },
      use: (font) => font.getFamily(),
      expected: "Cantarell",
    },
    fontOfAttributes: {
      make: () => {
        const font = Pango.FontDescription.new();
        Pango.AttrList.fromString('0 3 font-desc "Cantarell 12"').getIterator().getFont(font);
        return font;
      },
      use: (font) => font.getFamily(),
      expected: "Cantarell",
    },
    staticFlags: {
      make: () => {
        const { STATIC_NAME, STATIC_NICK, STATIC_BLURB, READABLE } = GObject.ParamFlags;
        const flags = STATIC_NAME | STATIC_NICK | STATIC_BLURB | READABLE;
        return GObject.paramSpecBoolean("is-ripe", "Ripe", "Ready to eat", false, flags);
      },
      use: (spec) => [spec.getName(), spec.getNick(), spec.getBlurb()],
      expected: ["is-ripe", "Ripe", "Ready to eat"],
    },
    uncopiedPixels: {
      make: () => {
        const words = [0x47646b50, 56, 0x01010002, 32, 8, 1, 0x0a141e28];
        const data = new DataView(new ArrayBuffer(56));
        words.forEach((word, index) => data.setUint32(4 * index, word));
        return GdkPixbuf.Pixbuf.newFromInline(new Uint8Array(data.buffer), false);
      },
      use: (pixbuf) => [...pixbuf.getPixels().slice(0, 4)],
      expected: [10, 20, 30, 40],
    },
    currentCancellable: {
      make: () => {
        const cancellable = new Gio.Cancellable();
        cancellable.cancel();
        cancellable.pushCurrent();
      },
      use: () => {
        const current = Gio.Cancellable.getCurrent();
        current.popCurrent();
        return current.isCancelled();
      },
      expected: true,
    },
    poll: {
      make: () => {
        const context = GLib.MainContext.new();
        const added = new GLib.PollFD({ fd: 1, events: GLib.IOCondition.OUT });
        context.addPoll(added, 0);
        return [context, new WeakRef(added)];
      },
      use: ([context, added]) => {
        context.iteration(false);
        return added.deref()?.revents;
      },
      expected: GLib.IOCondition.OUT,
    },
    specOfExpression: {
      make: () => {
        const spec = GObject.paramSpecBoolean("is-sour", null, null, false, 1);
        return Gtk.PropertyExpression.newForPspec(null, spec);
      },
      use: (expression) => expression.getPspec().getName(),
      expected: "is-sour",
    },
    accessibleList: {
      make: () => Gtk.AccessibleList.newFromList([new Gtk.Label({ label: "Name" })]),
      use: (list) => list.getObjects()[0].label,
      expected: "Name",
    },
  }));

test("what a call frees or uses up is freed once, and then works or throws", () =>
  checkAfterCollection({
    destroy: {
      make: () => {
        const iterator = Pango.AttrList.fromString("0 3 weight bold").getIterator();
        iterator.destroy();
        return iterator;
      },
      use: (iterator) => iterator.range(),
      expected: [0, 3],
    },
    reset: {
      make: () => {
        const value = new GObject.Value(GObject.typeFromName("gint"), 7);
        value.reset();
        return value;
      },
      use: (value) => value.unpack(),
      expected: 0,
    },
    surface: {
      make: () => {
        const surface = Gdk.Surface.newToplevel(Gdk.Display.getDefault());
        surface.destroy();
        // X11 holds a reference of its own until the server has answered.
        surface.getDisplay().sync();
        while (GLib.MainContext.default().iteration(false));
        return surface;
      },
      use: (surface) => [surface.isDestroyed(), surface.getWidth()],
      expected: [true, 1],
    },
    formats: {
      make: () => {
        const target = Gtk.DropTargetAsync.new(Gdk.ContentFormats.new(["text/plain"]), 0);
        target.getFormats();
        return target;
      },
      use: (target) => target.getFormats().toString(),
      expected: "text/plain",
    },
    springs: {
      make: () => {
        const widgets = [new Adw.Carousel(), new Adw.Flap(), new Adw.Leaflet()];
        widgets[0].getScrollParams();
        widgets[1].getRevealParams();
        widgets[2].getChildTransitionParams();
        return widgets;
      },
      use: ([carousel, flap, leaflet]) =>
        [carousel.scrollParams, flap.revealParams, leaflet.childTransitionParams]
          .map((spring) => spring.getMass()),
      expected: [0.5, 0.5, 0.5],
    },
    attributesOfRow: {
      make: () => {
        const row = new Adw.EntryRow({ attributes: Pango.AttrList.fromString("0 3 weight bold") });
        row.getAttributes();
        return row;
      },
      use: (row) => row.attributes.toString(),
      expected: "0 3 weight bold",
    },
    colorState: {
      make: () => {
        const texture = Gdk.MemoryTexture.new(1, 1, 0, new Uint8Array(4), 4);
        const downloader = Gdk.TextureDownloader.new(texture);
        const params = new Gdk.CicpParams({
          colorPrimaries: 5,
          transferFunction: 4,
          matrixCoefficients: 0,
          range: Gdk.CicpRange.FULL,
        });
        downloader.setColorState(params.buildColorState());
        downloader.getColorState();
        return downloader;
      },
      use: (downloader) => downloader.getColorState().createCicpParams().colorPrimaries,
      expected: 5,
    },
    scan: {
      make: () => GLib.VariantType.stringScan("a{sv}ii", null),
      use: (result) => result,
      expected: [true, "ii"],
    },
    folder: {
      make: () => {
        const folder = GLib.Dir.open(".", 0);
        folder.close();
        return folder;
      },
      use: (folder) => folder.readName(),
      expected: 'GLib.Dir.readName(): "this" was used up by GLib.Dir.close(). Make a new one.',
    },
    builder: {
      make: () => {
        const builder = GLib.VariantBuilder.new(GLib.VariantType.new("as"));
        builder.end();
        return builder;
      },
      use: (builder) => builder.end(),
      expected: 'GLib.VariantBuilder.end(): "this" was used up by GLib.VariantBuilder.end(). ' +
        "Make a new one.",
    },
    markup: {
      make: () => {
        const parser = Pango.markupParserNew("");
        Pango.markupParserFinish(parser);
        return parser;
      },
      use: (parser) => Pango.markupParserFinish(parser),
      expected: 'Pango.markupParserFinish(): argument "context" was used up by ' +
        "Pango.markupParserFinish(). Make a new one.",
    },
    stolenBytes: {
      make: () => {
        const stream = Gio.MemoryOutputStream.newResizable();
        stream.write(new Uint8Array(8));
        stream.close();
        stream.stealAsBytes();
        return stream;
      },
      use: (stream) => stream.stealAsBytes().hash(),
      expected: 'Gio.MemoryOutputStream.stealAsBytes(): "this" was used up by ' +
        "Gio.MemoryOutputStream.stealAsBytes(). Make a new one.",
    },
    snapshot: {
      make: () => {
        const snapshot = new Gtk.Snapshot();
        snapshot.toNode();
        return snapshot;
      },
      use: (snapshot) => snapshot.save(),
      expected: "Gtk.Snapshot.save(): the snapshot was used up by Gtk.Snapshot.toNode(). " +
        "Make a new one.",
    },
    channel: {
      make: () => GLib.IOChannel.unixNew(0),
      use: (channel) => channel.init(),
      expected: "GLib.IOChannel.init(): a channel is ready as soon as it is made. " +
        "Leave this call out.",
    },
  }));

test("an iterator outlives what it came from, and survives or notices a change", () =>
  checkAfterCollection({
    copyOfAttributes: {
      make: () =>
        Pango.AttrList.fromString("0 3 weight bold,3 6 style italic").getIterator().copy(),
      use: (iterator) => [iterator.next(), iterator.range()],
      expected: [true, [3, 6]],
    },
    changedAttributes: {
      make: () => {
        const list = Pango.AttrList.fromString("0 3 weight bold,3 6 style italic");
        const iterator = list.getIterator();
        list.update(0, 6, 0);
        return [iterator, list];
      },
      use: ([iterator]) => [iterator.next(), iterator.range()],
      expected: [true, [3, 6]],
    },
    changedBitset: {
      make: () => {
        const set = Gtk.Bitset.newRange(5, 3);
        const iterators = [Gtk.BitsetIter.initFirst(set)[1], Gtk.bitsetIterInitAt(set, 6)[1]];
        set.removeAll();
        return iterators;
      },
      use: (iterators) => iterators.map((iterator) => iterator.next()),
      expected: [[true, 6], [true, 7]],
    },
    lines: {
      make: () => {
        const layouts = [0, 1].map(() => new Gtk.Label().createPangoLayout("one\ntwo"));
        return [layouts[0].getLines()[1], layouts[1].getIter().getLine()];
      },
      use: (lines) => lines.map((line) => line.xToIndex(0)[1]),
      expected: [4, 0],
    },
    changedLine: {
      make: () => {
        const layout = new Gtk.Label().createPangoLayout("one");
        const line = layout.getLine(0);
        layout.setText("two");
        return line;
      },
      use: (line) => line.indexToX(1, false),
      expected: 'Pango.LayoutLine.indexToX(): "this" is from before its layout changed. ' +
        "Get a new one from the layout.",
    },
    changedContext: {
      make: () => {
        const layout = new Gtk.Label().createPangoLayout("one");
        const iterator = layout.getIter();
        layout.getContext().changed();
        return iterator;
      },
      use: (iterator) => iterator.nextChar(),
      expected: 'Pango.LayoutIter.nextChar(): "this" is from before its layout changed. ' +
        "Get a new one from the layout.",
    },
    itemsOfType: {
      make: () => GLib.VariantType.new("(ia{sv}s)").first(),
      use: (first) => [first.next().dupString(), first.next().next().next()],
      expected: ["a{sv}", null],
    },
    removedRows: {
      make: () =>
        [Gtk.ListStore, Gtk.TreeStore].map((Store) => {
          const store = Store.new([GObject.typeFromName("gint")]);
          const rows = [10, 20, 30].map((number) => {
            const row = store.append();
            store.setValue(row, 0, new GObject.Value(GObject.typeFromName("gint"), number));
            return row;
          });
          store.remove(rows[0].copy());
          return { store, rows };
        }),
      use: (stores) =>
        stores.map(({ store, rows: [removed, kept] }) => {
          const view = new Gtk.TreeView({ model: store });
          const refusals = [
            () => store.getValue(removed, 0),
            () => store.remove(removed.copy()),
            () => view.getSelection().selectIter(removed),
          ].map((use) => {
            try {
              return use();
            } catch (error) {
              return error.message.includes('"iter" is not at a row of the model');
            }
          });
          return [
            ...refusals,
            store.getValue(kept, 0),
            store.remove(kept),
            store.getValue(kept, 0),
          ];
        }),
      expected: [0, 1].map(() => [true, true, true, 20, true, 30]),
    },
  }));

test("a callback lives as long as C calls it, and what it is lent no longer than it is valid", () =>
  checkAfterCollection({
    customLayout: {
      make: () =>
        new Gtk.Box({
          layoutManager: Gtk.CustomLayout.new(null, () => [77, 77, -1, -1], () => {}),
        }),
      use: (box) => box.measure(Gtk.Orientation.HORIZONTAL, -1)[0],
      expected: 77,
    },
    completedTwice: {
      make: () => {
        const calls = [];
        const result = Gio.SimpleAsyncResult.new(null, () => void calls.push("done"), 0);
        result.complete();
        return [result, calls];
      },
      use: ([result, calls]) => {
        result.complete();
        return calls;
      },
      expected: ["done", "done"],
    },
    movedColumn: {
      make: () => {
        const view = new Gtk.TreeView();
        const cell = new Gtk.CellRendererText();
        view.insertColumnWithDataFunc(0, "Title", cell, (_column, cell) => {
          cell.text = "Filled";
        });
        const column = view.getColumn(0);
        view.removeColumn(column);
        return [column, cell];
      },
      use: ([column, cell]) => {
        const store = Gtk.ListStore.new([GObject.typeFromName("gint")]);
        column.cellSetCellData(store, store.append(), false, false);
        return cell.text;
      },
      expected: "Filled",
    },
    match: {
      make: () => {
        let kept;
        GLib.Regex.new("b+", 0, 0).replaceEval(new TextEncoder().encode("abba"), 0, 0, (match) => {
          kept = match;
          return true;
        });
        return kept;
      },
      use: (match) => match.fetch(0),
      expected: 'GLib.MatchInfo.fetch(): "this" is a GLib.MatchInfo that was valid only during ' +
        "the callback that received it.",
    },
    toplevelSize: {
      make: () => {
        const window = new Gtk.Window();
        const sizes = [];
        window.realize();
        window.getSurface().connect("compute-size", (_surface, size) => void sizes.push(size));
        window.present();
        window.destroy();
        return sizes[0];
      },
      use: (size) => size.getBounds(),
      expected: 'Gdk.ToplevelSize.getBounds(): "this" is a Gdk.ToplevelSize that was valid only ' +
        "during the callback that received it.",
    },
    fieldOfLoan: {
      make: () => {
        let origin;
        const rectangle = new Graphene.Rect().init(3, 4, 5, 6);
        const expression = Gtk.ClosureExpression.new(GObject.typeFromName("gint"), (_, lent) => {
          origin = lent.origin;
          return 0;
        }, [Gtk.ConstantExpression.newForValue(rectangle)]);
        expression.evaluate(null, new GObject.Value());
        return origin;
      },
      use: (origin) => [origin.x, origin.y],
      expected: [3, 4],
    },
  }));
