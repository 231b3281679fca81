import { assert, assertEquals } from "@std/assert";
import { fromFileUrl, join } from "@std/path";
import { succeed } from "../../cli/support.ts";
import { temporaryFolder } from "../../support/app-process.ts";
import { test, until } from "../../support/test.ts";
import { titlesOf, xdotool } from "../../support/x11.ts";
import { newUser } from "./process.ts";

const OLD = "A line that was there before.\r\n".repeat(200);

/** Types into a file, and saves it on a disk that has this fault. */
async function saveWith(fault: string) {
  const library = join(temporaryFolder(), "faulty-disk.so");
  const source = fromFileUrl(import.meta.resolve("./faulty-disk.c"));
  await succeed(["gcc", "-shared", "-fPIC", "-o", library, source]);
  const user = newUser();
  user.write("a.txt", OLD);
  const env = { LD_PRELOAD: library, FAULT: fault, FAULTY_FOLDER: user.folder };
  const app = user.launch(["a.txt"], env);
  await app.focus("a.txt");
  await xdotool("key", "n", "e", "w", "ctrl+s");
  return { user, app };
}

for (const fault of ["killed in writing", "killed before renaming"]) {
  test(`${fault}, it leaves the file whole and brings the edits back`, async () => {
    const { user, app } = await saveWith(fault);
    assertEquals([await app.ended(), user.read("a.txt"), user.names().length], ["SIGKILL", OLD, 2]);
    const next = user.launch();
    await next.focus("• a.txt");
    await xdotool("key", "ctrl+s");
    await next.focus("a.txt");
    assertEquals([user.read("a.txt"), user.names()], [`new${OLD}`, ["a.txt"]]);
  });
}

test("killed after renaming, it knows that the file was saved", async () => {
  const { user, app } = await saveWith("killed after renaming");
  assertEquals([await app.ended(), user.read("a.txt")], ["SIGKILL", `new${OLD}`]);
  await user.launch().focus("a.txt");
});

test("on a full disk the file stays whole, and the edits stay unsaved", async () => {
  const { user, app } = await saveWith("full disk");
  // Only the dialog about the failure has this mnemonic, which opens the file chooser.
  await until(async () => {
    await xdotool("key", "alt+a");
    return xdotool("search", "--all", "--onlyvisible", "--pid", app.pid, "--name", "^Save");
  });
  assert((await titlesOf(app.pid)).includes("• a.txt"));
  assertEquals([user.read("a.txt"), user.names()], [OLD, ["a.txt"]]);
});
