import { assert, assertEquals } from "@std/assert";
import { join } from "@std/path";
import { cpSync } from "node:fs";
import { succeed } from "../../cli/support.ts";
import { CHECKOUT, temporaryFolder } from "../../support/app-process.ts";
import { privateBus } from "../../support/bus.ts";
import { afterTest, test, until } from "../../support/test.ts";
import { titlesOf, xdotool } from "../../support/x11.ts";
import { EDITOR, newUser } from "./process.ts";

/** Presses a dialog's mnemonic until it has had its effect, as nothing tells when the dialog shows. */
const answer = (mnemonic: string, isDone: () => unknown) =>
  until(async () => await isDone() || void await xdotool("key", `alt+${mnemonic}`));

test("files come from the command line, and from a second launch", async () => {
  const user = newUser((await privateBus()).env);
  user.write("a b.txt", "A");
  const app = user.launch(["a b.txt"]);
  await app.focus("a b.txt");
  await user.launch(["new.txt"]).endsCleanly();
  await app.focus("new.txt");
  await xdotool("type", "Tea & <b>");
  await xdotool("key", "ctrl+s");
  await user.hasText("new.txt", "Tea & <b>");
  await xdotool("key", "ctrl+q");
  await app.endsCleanly();
});

test("the desktop's New Window action starts it with one window, and then adds one", async () => {
  const bus = await privateBus();
  const app = newUser(bus.env).launch(["--gapplication-service"]);
  await until(() => bus.hasOwner("org.example.Editor"));
  const target = ["org.example.Editor", "/org/example/Editor", "org.freedesktop.Application"];
  for (const count of [1, 2]) {
    await bus.call(target, "ActivateAction", "(sava{sv})", ["new-window", [], {}]);
    await until(async () => (await titlesOf(app.pid)).length === count);
  }
  assertEquals(app.stderr, "");
});

test("quitting asks, and keeps, saves or discards the edits", async () => {
  const user = newUser();
  user.write("a.txt", "A");
  const editAndQuit = async (title: string, keys: string[], mnemonic: string) => {
    const app = user.launch(["a.txt"]);
    await app.focus(title);
    await xdotool("key", ...keys);
    await answer(mnemonic, async () => (await titlesOf(app.pid)).length === 0);
    await app.endsCleanly();
    return user.read("a.txt");
  };
  assertEquals(await editAndQuit("a.txt", ["0", "ctrl+q"], "d"), "A");
  assertEquals(await editAndQuit("a.txt", ["Home", "1", "alt+F4"], "k"), "A");
  assertEquals(await editAndQuit("• a.txt", ["2", "ctrl+q"], "s"), "12A");
});

test("a tab is dragged to another window, with its text, cursor and history", async () => {
  const user = newUser();
  user.write("a.txt", "A");
  user.write("b.txt", "end");
  const app = user.launch(["a.txt", "b.txt"]);
  const upper = await app.focus("b.txt");
  await xdotool("windowsize", "--sync", upper, 800, 380, "windowmove", "--sync", upper, 20, 20);
  await xdotool("key", "1", "Right", "2", "ctrl+n");
  const lower = await app.focus("Editor");
  await xdotool("windowsize", "--sync", lower, 800, 380, "windowmove", "--sync", lower, 20, 450);
  await xdotool("key", "ctrl+t");
  await app.focus("Untitled");

  afterTest(() => xdotool("mouseup", 1, "mousemove", 0, 0));
  await xdotool("mousemove", 600, 88, "mousedown", 1);
  /** A drag begins, and finds its target, only as the pointer keeps moving. */
  let wiggle = 0;
  const moveAround = (y: number) => xdotool("mousemove", 600 + wiggle++ % 20, y, "sleep", 0.03);
  for (let step = 0; step < 20; step++) await moveAround(88);
  await until(async () => {
    await moveAround(250);
    return (await titlesOf(app.pid)).includes("a.txt");
  });
  for (let step = 0; step < 20; step++) await moveAround(518);
  await xdotool("mouseup", 1);

  assertEquals(await app.focus("• b.txt"), lower);
  await xdotool("key", "3", "ctrl+s");
  await user.hasText("b.txt", "1e23nd");
  await xdotool("key", "ctrl+z", "ctrl+z", "ctrl+z", "ctrl+z", "ctrl+s");
  await user.hasText("b.txt", "end");
  await xdotool("key", "ctrl+q");
  await app.endsCleanly();
});

test("the terminal runs a shell in the folder, which gets the keys that it needs", async () => {
  const user = newUser();
  user.write("a.txt", "");
  user.write(".shrc", "echo > ready");
  const app = user.launch([".", "a.txt"], { ENV: ".shrc" });
  await app.focus("a.txt");
  await xdotool("key", "F12");
  await user.hasText("ready", "\n");
  await xdotool("type", "echo right wrong");
  await xdotool("key", "ctrl+w");
  await xdotool("type", "> out; exit\n");
  await user.hasText("out", "right\n");
  // The text has the focus again once the shell has ended.
  await until(async () => {
    await xdotool("key", "x");
    return (await titlesOf(app.pid)).includes("• a.txt");
  });
  assertEquals(app.stderr, "");
});

test("it speaks German", async () => {
  const app = newUser({ LC_ALL: "de_DE.UTF-8" }).launch();
  await app.focus("Editor");
  await xdotool("key", "ctrl+t");
  await app.focus("Unbenannt");
  assertEquals(app.stderr, "");
});

test("every text of the source is translated", async () => {
  const copy = join(temporaryFolder(), "editor");
  cpSync(EDITOR, copy, { recursive: true, filter: (path) => !/\/(build|dist)$/.test(path) });
  const program = [`--config=${join(CHECKOUT, "deno.json")}`, join(CHECKOUT, "cli/translate.ts")];
  const { output } = await succeed([Deno.execPath(), "run", "-qA", ...program], copy);
  assert(/de\.po: (\d+) of \1 translated/.test(output), output);
});
