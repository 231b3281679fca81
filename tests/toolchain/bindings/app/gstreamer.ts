import { holdMainLoop } from "@mullion/ui";
import * as GLib from "@mullion/ui/glib";
import type * as GObject from "@mullion/ui/gobject";
import assert from "node:assert/strict";
import * as Gst from "./bindings/gst.ts";

Deno.test("a pipeline runs to its end, with no display and no call to init", async () => {
  const release = holdMainLoop();
  assert.equal(Gst.Caps.fromString("audio/x-raw, rate=8000")!.getSize(), 1);
  const pipeline = Gst.parseLaunch("audiotestsrc num-buffers=20 ! fakesink name=sink");
  assert(pipeline instanceof Gst.Pipeline);
  const end = Promise.withResolvers<Gst.MessageType>();
  pipeline.getBus().addWatch(GLib.PRIORITY_DEFAULT, (_bus, { type }) => {
    const isOver = type === Gst.MessageType.EOS || type === Gst.MessageType.ERROR;
    if (isOver) end.resolve(type);
    return !isOver;
  });
  pipeline.setState(Gst.State.PLAYING);
  assert.equal(await end.promise, Gst.MessageType.EOS);
  const caps = pipeline.getByName("sink")!.getStaticPad("sink")!.getCurrentCaps()!;
  assert.equal(caps.getStructure(0).getName(), "audio/x-raw");
  assert.equal(pipeline.setState(Gst.State.NULL), Gst.StateChangeReturn.SUCCESS);
  release();
});

Deno.test("a parser refuses a message, an event or a query of another type", () => {
  const end = Gst.Message.newEos(null);
  assert.throws(() => end.parseError(), /must be Gst.MessageType.ERROR; got EOS/);
  assert.throws(() => end.parsePropertyNotify(), /PROPERTY_NOTIFY; got EOS/);
  assert.throws(() => Gst.Event.newEos().parseCaps(), /EventType.CAPS; got EOS/);
  assert.throws(() => Gst.Query.newLatency().parseDuration(), /DURATION; got LATENCY/);
  const source = new Gst.Pipeline();
  assert.equal(Gst.Message.newBuffering(source, 40).parseBuffering(), 40);
  assert.equal(Gst.Message.newPropertyNotify(source, "name").parsePropertyNotify()[1], "name");
  assert.deepEqual(Gst.Event.newSegmentDone(Gst.Format.TIME, 5).parseSegmentDone(), [3, 5]);
});

Deno.test("a change that GStreamer would drop throws", () => {
  const caps = Gst.Caps.fromString("audio/x-raw")!;
  caps.setValue("rate", 8000);
  const filter = Gst.ElementFactory.make("capsfilter")!;
  filter.setProperty("caps", caps);
  assert.throws(() => caps.setValue("rate", 1), /not writable.*Change a copy/);
  const copy = caps.copy();
  copy.setValue("rate", 1);
  assert.equal(copy.toString(), "audio/x-raw, rate=(int)1");
  assert.equal((filter.getProperty("caps") as Gst.Caps).toString(), "audio/x-raw, rate=(int)8000");
  const buffer = Gst.Buffer.newAllocate(null, 2)!;
  assert.throws(() => buffer.map(Gst.MapFlags.WRITE), /Use fill/);
  assert.equal(buffer.fill(0, new Uint8Array([1, 2])), 2);
});

Deno.test("a plugin's signal can be given a type, and its enumeration a nick", () => {
  type Sink = Gst.Element & GObject.Signals<{ "new-sample"(): Gst.FlowReturn }>;
  const sink = Gst.ElementFactory.make("appsink") as Sink;
  sink.connect("new-sample", () => Gst.FlowReturn.EOS);
  assert.equal(sink.emit("new-sample"), Gst.FlowReturn.EOS);
  const source = Gst.ElementFactory.make("audiotestsrc")!;
  Gst.utilSetObjectArg(source, "wave", "square");
  assert.equal(source.getProperty("wave"), 1);
});
