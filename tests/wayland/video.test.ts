import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { startApp, temporaryFolder } from "../support/app-process.ts";
import { test } from "./support/gl-test.ts";
import { run } from "./support/input.ts";

const PIPELINE = "videotestsrc num-buffers=450 ! video/x-raw,width=160,height=120,framerate=15/1 " +
  "! theoraenc ! oggmux ! filesink";
/** GTK asks for it even if there is no sound, and it comes in a large package. */
const NO_PITCH_PLUGIN = /\n.*scaletempo element not available.*\n/;

// GStreamer's GL thread reads GTK's connection to the compositor too, and can take its wake-ups.
test("a window keeps its frame rate beside a video, playing and paused", async () => {
  const clip = join(temporaryFolder(), "clip.ogv");
  await run("gst-launch-1.0", "--quiet", ...PIPELINE.split(" "), `location=${clip}`);
  const app = startApp("tests/wayland/video.fixture.tsx", [clip]);
  assertEquals([await app.ended(), app.stderr.replace(NO_PITCH_PLUGIN, "")], [0, ""]);
  console.log(app.stdout.trim());
  const { alone, playing, paused, pictures, pictureClass } = JSON.parse(app.stdout);
  assertEquals(pictureClass, "Gdk.GLTexture");
  assert(alone > 10 && pictures > 0, app.stdout);
  // A frozen window gets about one frame in fifty, and a busy machine may take half.
  assert(playing > alone / 5 && paused > alone / 5, app.stdout);
});
