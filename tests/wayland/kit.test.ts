/** The test kit on this desktop, and on those of authors with other languages, keys and styles. */

import { assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { start, startApp, temporaryFolder, writeProgram } from "../support/app-process.ts";
import { runKitTests } from "../support/kit-process.ts";
import { afterTest, test } from "./support/gl-test.ts";
import { run } from "./support/input.ts";

type Environment = Record<string, string>;

async function assertPasses(args: string[], options?: Parameters<typeof runKitTests>[1]) {
  const { code, output, errors } = await runKitTests(args, options);
  assertEquals(code, 0, output + errors);
  assertMatch(output, /^ok \| [1-9]\d* passed/m);
}

test("the kit's own tests pass", () => assertPasses(["tests/testing"]));

for (const name of ["notes", "gallery"]) {
  test(`the kit's tests of ${name} pass`, () =>
    assertPasses(["--allow-read", "--allow-write", `tests/examples/${name}.test.tsx`]));
}

const PLAIN_APP = `
  import * as Gdk from "@mullion/ui/gdk";
  const style = Adw.StyleManager.getDefault();
  const label = new Gtk.Label();
  new Gtk.Window({ child: label });
  // The compositor sends the keymap some time after GTK has asked for a keyboard.
  Gdk.Display.getDefault().sync();
  const KEY_OF_A = 38;
  const traits = {
    comma: new Gtk.SpinButton({ digits: 1 }).text.includes(","),
    rtl: Gtk.Widget.getDefaultDirection() === Gtk.TextDirection.RTL,
    dark: label.getStyleContext().getColor().red > 0.5,
    contrast: style.highContrast,
    layout: Gdk.Display.getDefault().translateKey(KEY_OF_A, 0, 0)[1] !== Gdk.KEY_a,
  };
  console.log(Object.keys(traits).filter((name) => traits[name]).join(" "));`;

/** Checks that an app without the kit has these traits here, and that the kit's tests have none. */
async function assertHidden(traits: string, env: Environment, before: string[] = []) {
  const command = [Deno.execPath(), "run", "--config=deno.json", "--allow-ffi"];
  const app = start([...before, ...command, writeProgram(PLAIN_APP)], { env });
  assertEquals([await app.ended(), app.stdout.trim()], [0, traits], app.stderr);
  await assertPasses(["tests/testing/anywhere.fixture.tsx"], { env, before });
}

async function useLayouts(layouts: string): Promise<void> {
  afterTest(() => run("desktop-input", "layout", "us"));
  await run("desktop-input", "layout", layouts);
}

async function hebrew(): Promise<Environment> {
  const LOCPATH = temporaryFolder();
  await run("localedef", "-i", "he_IL", "-f", "UTF-8", join(LOCPATH, "he_IL.UTF-8"));
  return { LOCPATH, LC_ALL: "he_IL.UTF-8", LANGUAGE: "he" };
}

test("the kit hides German, a Russian keyboard and a portal that is dark", async () => {
  await startApp("tests/wayland/portal.fixture.ts").printed("ready");
  await useLayouts("ru,us");
  await assertHidden("comma dark contrast layout", {});
});

test("the kit hides Hebrew, a French keyboard and libadwaita's variables", async () => {
  await useLayouts("fr");
  const style = { ADW_DEBUG_COLOR_SCHEME: "prefer-dark", ADW_DEBUG_HIGH_CONTRAST: "1" };
  await assertHidden("rtl dark contrast layout", { ...await hebrew(), ...style });
});

test("the kit hides LANGUAGE, GTK_THEME, settings.ini and a Russian keyboard on X11", async () => {
  const XDG_CONFIG_HOME = temporaryFolder();
  Deno.mkdirSync(join(XDG_CONFIG_HOME, "gtk-4.0"));
  Deno.writeTextFileSync(
    join(XDG_CONFIG_HOME, "gtk-4.0/settings.ini"),
    "[Settings]\ngtk-application-prefer-dark-theme=1\n",
  );
  const env = { XDG_CONFIG_HOME, LANGUAGE: "fr", GTK_THEME: "Adwaita:dark", GDK_BACKEND: "x11" };
  // Without -noreset the server forgets the layout as soon as setxkbmap has gone.
  const xvfb = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1280x900x24 -noreset"];
  const withLayout = ["sh", "-c", 'setxkbmap ru,us && exec "$@"', "sh"];
  await assertHidden("comma dark layout", env, [...xvfb, ...withLayout]);
});

test("the kit turns Hebrew and dark back even if GTK has started before it loads", async () => {
  const file = writeProgram(`
    import { assertEquals } from "@std/assert";
    const look = () => [Gtk.Widget.getDefaultDirection(), Adw.StyleManager.getDefault().dark];
    assertEquals(look(), [Gtk.TextDirection.RTL, true]);
    const { render, screen, userEvent } = await import("@mullion/ui/testing");
    Deno.test("it is English and light", async () => {
      await render(<ui.GtkLabel label="Text" selectable />);
      await userEvent.click(screen.getByText("Text"), { button: 3 });
      screen.getByRole("menuitem", { name: "Select All" });
      assertEquals(look(), [Gtk.TextDirection.LTR, false]);
    });`);
  const env = { ...await hebrew(), ADW_DEBUG_COLOR_SCHEME: "prefer-dark", GTK_A11Y: "test" };
  await assertPasses([file], { env });
});
