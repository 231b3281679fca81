// An app that has bindings for GStreamer. It runs the scene that its argument names.
import { holdMainLoop, onUncaughtError } from "@mullion/ui";
import * as GLib from "@mullion/ui/glib";
import * as GObject from "@mullion/ui/gobject";
import * as Gst from "./bindings/gst.ts";

const { NULL, PLAYING } = Gst.State;
const STOPS = 100;
const FOREVER = 2n ** 64n - 1n;
const HANDOFFS = "fakesink name=sink signal-handoffs=true";

Gst.init(null);
const release = holdMainLoop();
const errors = [];
onUncaughtError((error) => errors.push(error.message));

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

async function until(condition) {
  while (!condition()) await nextTask();
}

function launch(description) {
  const pipeline = Gst.parseLaunch(description);
  return [pipeline, pipeline.getByName("sink")];
}

/** Plays to the end, and gives the last message's type. */
async function play(pipeline) {
  const bus = pipeline.getBus();
  const ending = new Promise((resolve) =>
    bus.addWatch(GLib.PRIORITY_DEFAULT, (_bus, { type }) => {
      if (type !== Gst.MessageType.EOS && type !== Gst.MessageType.ERROR) return true;
      resolve(Gst.messageTypeGetName(type));
      return false;
    })
  );
  pipeline.setState(PLAYING);
  const last = await ending;
  pipeline.setState(NULL);
  return last;
}

/** Stops an endless pipeline while data flows, which `listen` must report. */
async function stopOften(description, listen, times = STOPS) {
  const [pipeline, sink] = launch(description);
  let calls = 0;
  let stops = 0;
  listen(sink, () => void calls++, pipeline);
  for (let round = 0; round < times; round++) {
    const before = calls;
    pipeline.setState(PLAYING);
    await until(() => calls > before + 2);
    if (pipeline.setState(NULL) === Gst.StateChangeReturn.SUCCESS) stops++;
    await nextTask();
  }
  return stops;
}

/** Blocks in C until the stream has ended. */
function playBlocking(pipeline) {
  pipeline.setState(PLAYING);
  const { type } = pipeline.getBus().timedPopFiltered(FOREVER, Gst.MessageType.EOS);
  pipeline.setState(NULL);
  return Gst.messageTypeGetName(type);
}

const scenes = {
  ordinary: () =>
    stopOften(`fakesrc ! ${HANDOFFS}`, (sink, count) => sink.connect("handoff", count)),

  queued: () =>
    stopOften(
      `fakesrc ! ${HANDOFFS}`,
      (sink, count) => sink.connect("handoff", count, { queued: true }),
    ),

  notify: () =>
    stopOften("fakesrc ! fakesink name=sink silent=false", (sink, count, pipeline) => {
      sink.connect("notify::last-message", count);
      pipeline.connect("deep-notify", count);
    }, 10),

  async override() {
    class Counting extends Gst.Bin {
      vfuncHandleMessage(message) {
        if (message.type === Gst.MessageType.ELEMENT) this.onLevel();
        super.vfuncHandleMessage(message);
      }
    }
    GObject.registerClass(Counting);
    return await stopOften(
      "fakesrc num-buffers=0 ! fakesink name=sink",
      (_sink, count, pipeline) => {
        const bin = Object.assign(new Counting(), { onLevel: count });
        bin.add(Gst.parseLaunch("audiotestsrc ! level interval=1000000 ! fakesink"));
        pipeline.add(bin);
      },
      10,
    );
  },

  async samples() {
    const [pipeline, sink] = launch("audiotestsrc num-buffers=20 ! appsink name=sink sync=false");
    const sizes = { ordinary: [], queued: [] };
    sink.setProperty("emit-signals", true);
    for (const [kind, list] of Object.entries(sizes)) {
      const id = sink.connect("new-sample", () => {
        list.push(sink.emit("pull-sample").getBuffer().getSize());
        return Gst.FlowReturn.OK;
      }, { queued: kind === "queued" });
      await play(pipeline);
      sink.disconnect(id);
    }
    return sizes;
  },

  async padAdded() {
    const [pipeline, sink] = launch(
      "audiotestsrc num-buffers=5 ! wavenc ! decodebin name=decoder  fakesink name=sink",
    );
    pipeline.getByName("decoder")
      .connect("pad-added", (_decoder, pad) => pad.link(sink.getStaticPad("sink")));
    return await play(pipeline);
  },

  async late() {
    const [pipeline, sink] = launch(
      `fakesrc num-buffers=500 sizetype=fixed sizemax=7 ! ${HANDOFFS}`,
    );
    const offsets = [];
    let callsAfterDisconnect = 0;
    sink.connect("handoff", (_sink, buffer) => offsets.push(buffer.offset));
    const id = sink.connect("handoff", () => callsAfterDisconnect++, { queued: true });
    const last = playBlocking(pipeline);
    sink.disconnect(id);
    await until(() => offsets.length === 500);
    return {
      last,
      isInOrder: offsets.every((offset, at) => offset === 7 * at),
      callsAfterDisconnect,
    };
  },

  async callbacks() {
    const [pipeline, sink] = launch("fakesrc num-buffers=10 ! fakesink name=sink");
    let probes = 0;
    sink.getStaticPad("sink").addProbe(Gst.PadProbeType.BUFFER, () => {
      probes++;
      return Gst.PadProbeReturn.OK;
    });
    pipeline.getBus().setSyncHandler(() => Gst.BusSyncReply.PASS);
    const served = [await play(pipeline), probes];
    const skipped = [playBlocking(pipeline), probes];
    await until(() => errors.length === 2);
    return { served, skipped };
  },

  async stopInHandler() {
    const [pipeline, sink] = launch(`fakesrc ! ${HANDOFFS}`);
    const { promise, resolve } = Promise.withResolvers();
    const id = sink.connect("handoff", (_sink, buffer) => {
      sink.disconnect(id);
      resolve(pipeline.setState(NULL) === Gst.StateChangeReturn.SUCCESS);
      buffer.getSize();
    });
    pipeline.setState(PLAYING);
    return await promise;
  },

  async bytes() {
    const [pipeline, sink] = launch("appsrc name=source ! appsink name=sink");
    const source = pipeline.getByName("source");
    source.setProperty("caps", Gst.Caps.fromString("test/bytes,rate=30/4"));
    const probed = [];
    sink.getStaticPad("sink").addProbe(Gst.PadProbeType.BUFFER, (_pad, info) => {
      probed.push(info.getBuffer().pts);
      return probed.length === 1 ? Gst.PadProbeReturn.DROP : Gst.PadProbeReturn.OK;
    });
    pipeline.setState(PLAYING);
    for (const pts of [1, 2]) {
      const buffer = Gst.Buffer.newWrapped(new Uint8Array([pts, 0, 255]));
      buffer.pts = pts;
      source.emit("push-buffer", buffer);
    }
    await until(() => probed.length === 2);
    const sample = sink.emit("pull-sample");
    pipeline.setState(NULL);
    const [, mapping] = sample.getBuffer().map(Gst.MapFlags.READ);
    const data = [...mapping.data];
    sample.getBuffer().unmap(mapping);
    const rate = Gst.valueSerialize(sample.getCaps().getStructure(0).getValue("rate"));
    const names = [];
    pipeline.iterateElements().foreach(({ name }) => names.push(name));
    return { probed, data, rate, names: names.sort() };
  },

  async levels() {
    const [pipeline] = launch(
      "audiotestsrc num-buffers=9 ! audio/x-raw,channels=2 ! level ! fakesink",
    );
    const bus = pipeline.getBus();
    let peaks;
    bus.enableSyncMessageEmission();
    bus.connect("sync-message::element", (_bus, message) => {
      peaks = message.getStructure().getValue("peak");
    });
    await play(pipeline);
    return peaks.map(Math.round);
  },

  async leaveRunning() {
    const [pipeline, sink] = launch(`fakesrc ! ${HANDOFFS}`);
    let calls = 0;
    sink.connect("handoff", () => calls++);
    sink.connect("handoff", () => calls++, { queued: true });
    pipeline.setState(PLAYING);
    globalThis.running = pipeline;
    await until(() => calls > 100);
    return "running";
  },

  async stopAtExit() {
    await scenes.leaveRunning();
    addEventListener("unload", () => globalThis.running.setState(NULL));
    return "running";
  },
};

const result = await scenes[Deno.args[0]]();
console.log(JSON.stringify({ result, errors }));
release();
