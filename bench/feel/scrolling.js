/** Times the scrolling of a table, in the same way for every peer. */

const ROWS = 10_000;
const FRAMES = 90;
const PIXELS_PER_FRAME = 100;
/** GTK holds some rows beyond the screen, so scrolling from the top would bind none at first. */
const START = 20_000;
const FRAME_MS = 1000 / 60;
const ICONS = ["folder-symbolic", "text-x-generic-symbolic", "image-x-generic-symbolic"];

export const makeFiles = () =>
  Array.from({ length: ROWS }, (_, id) => ({
    id,
    icon: ICONS[id % ICONS.length],
    name: `File ${id}`,
    size: `${id * 37 % 1000} kB`,
    isShared: id % 7 < 3,
    progress: id * 13 % 100 / 100,
  }));

/**
 * Scrolls by the same amount in each frame. `onTick` calls back in each frame until that returns
 * false. `cells` gives the value of each icon, label, check button and level bar that is mapped.
 */
export async function timeScrolling(files, peer) {
  const { now, pause, report, onTick, onPainted, scrollTo, height, cells } = peer;
  scrollTo(START);
  await pause(300);
  const starts = [];
  let work = 0;
  await new Promise((resolve) => {
    onPainted(() => {
      if (starts.length > FRAMES) resolve();
      else if (starts.length > 0) work += now() - starts.at(-1);
    });
    onTick(() => {
      if (starts.push(now()) > FRAMES) return false;
      scrollTo(START + starts.length * PIXELS_PER_FRAME);
      return true;
    });
  });
  const top = Math.floor((START + FRAMES * PIXELS_PER_FRAME) / height() * ROWS);
  const wanted = files.slice(top + 1, top + 11)
    .flatMap(({ icon, name, size, isShared, progress }) => [icon, name, size, isShared, progress]);
  if (!cells().join().includes(wanted.join())) throw new Error("Check failed: the rows shown");
  const elapsed = starts[FRAMES] - starts[0];
  report("scrolling.dropped", Math.max(0, Math.round(elapsed / FRAME_MS) - FRAMES), "frames");
  report("scrolling.interval", elapsed / FRAMES, "ms");
  report("scrolling.work", work / FRAMES, "ms");
}
