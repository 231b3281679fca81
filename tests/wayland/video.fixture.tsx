/** Prints how many frames a spinner got: alone, beside a video that plays, and once it is paused. */

import {
  createRef,
  GtkApplicationWindow,
  GtkBox,
  GtkSpinner,
  GtkVideo,
  quit,
  render,
} from "@mullion/ui";
import * as Gio from "@mullion/ui/gio";
import type * as GObject from "@mullion/ui/gobject";
import type * as Gtk from "@mullion/ui/gtk";
import { useEffect, useState } from "react";
import { connect } from "../../ffi/classes/connections.ts";
import { flushSync } from "../../reconciler/react/root.ts";

const SAMPLE_MS = 2000;

const clip = Gio.File.newForPath(Deno.args[0]);
const spinner = createRef<Gtk.Spinner>();
const video = createRef<Gtk.Video>();

/** Resolves once a signal has come a few times, which is after any slow start. */
function warmedUp(object: GObject.Object, signal: string): Promise<void> {
  let count = 0;
  return new Promise((resolve) =>
    connect(object, signal, () => void (++count === 10 && resolve()))
  );
}

async function countSignals(object: GObject.Object, signal: string): Promise<number> {
  let count = 0;
  const id = connect(object, signal, () => void count++);
  // Nothing polls meanwhile: any call into GTK would wake a loop that is stuck.
  await new Promise((resolve) => setTimeout(resolve, SAMPLE_MS));
  object.disconnect(id);
  return count;
}

async function measure(showVideo: () => void): Promise<void> {
  const clock = spinner.current!.getFrameClock()!;
  const countFrames = () => countSignals(clock, "after-paint");
  await warmedUp(clock, "after-paint");
  const alone = await countFrames();

  flushSync(showVideo);
  const stream = video.current!.getMediaStream()!;
  stream.connect("notify::error", () => {
    throw stream.getError();
  });
  await warmedUp(stream, "invalidate-contents");
  const [playing, pictures] = await Promise.all([
    countFrames(),
    countSignals(stream, "invalidate-contents"),
  ]);
  const pictureClass = stream.getCurrentImage().constructor.name;

  stream.pause();
  const paused = await countFrames();
  console.log(JSON.stringify({ alone, playing, paused, pictures, pictureClass }));
}

function App() {
  const [hasVideo, setHasVideo] = useState(false);
  useEffect(() => void measure(() => setHasVideo(true)).then(() => quit()), []);
  return (
    <GtkApplicationWindow title="Video" defaultWidth={320} defaultHeight={160}>
      <GtkBox homogeneous>
        <GtkSpinner ref={spinner} spinning />
        {hasVideo && <GtkVideo ref={video} file={clip} autoplay loop />}
      </GtkBox>
    </GtkApplicationWindow>
  );
}

render(<App />, "org.example.Video");
