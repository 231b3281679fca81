/** Times key presses, in the same way for every peer. It is plain JavaScript, for GJS's sake. */

const KEYS = [..."thefoxjumpsover"];
const LINES = 40_000;
/** Longer than a frame, so that the frame clock is at rest and paints as soon as it is asked. */
const REST_MS = 20;

/** What a peer shows beside its text. */
export const summaryOf = (text) => `${text.length} characters`;

/** The text on each side of the caret, for "entry" or "view". */
export function halfOf(kind) {
  if (kind === "entry") return "Some words ";
  return Array.from({ length: LINES / 2 }, (_, at) => `Line ${at} says Grüße aus Köln → Αθήνα\n`)
    .join("");
}

/**
 * Has the driver press each key, and times it from its arrival at the window to the end of the
 * first frame that has the new summary. `texts` gives the app's string and the widget's.
 */
export async function timeTyping(kind, peer) {
  const { now, pause, report, onIdle, onKey, onPainted, placeCaret, summary, texts } = peer;
  const half = halfOf(kind);
  let arrival = 0;
  let lastPaint = now();
  let awaited;
  onKey(() => {
    arrival = now();
    return false;
  });
  onPainted(() => {
    lastPaint = now();
    if (awaited?.summary === summary()) awaited.resolve(lastPaint);
  });
  // A text view measures all its lines in the background, and any change of style starts that anew.
  async function rest() {
    do {
      await pause(REST_MS);
      await new Promise((resolve) =>
        onIdle(() => {
          resolve();
          return false;
        })
      );
    } while (now() - lastPaint < REST_MS);
  }
  // The first key loads the input method, and turns on the focus ring.
  report("press", "Left", "-");
  while (arrival === 0) await pause(REST_MS);
  await rest();
  placeCaret(half.length);
  let typed = "";
  for (const key of KEYS) {
    await rest();
    typed += key;
    const painted = await new Promise((resolve) => {
      awaited = { summary: summaryOf(half + typed + half), resolve };
      report("press", key, "-");
    });
    report(`typing.${kind}`, painted - arrival, "ms");
  }
  if (texts().some((text) => text !== half + typed + half)) {
    throw new Error("Check failed: the typed text");
  }
}
