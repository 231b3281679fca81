import { holdMainLoop } from "@mullion/ui";
import * as GLib from "@mullion/ui/glib";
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
