import { assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { DENO, edit, newApp, succeed, write } from "../../cli/support.ts";
import { temporaryFolder } from "../../support/app-process.ts";
import { test } from "../../support/test.ts";
import { bind } from "../support/bindings.ts";
import { compile, passIn, SYSTEM_GIRS } from "./support.ts";

const INTEGER = '<type name="gint"/>';
const SELF = '<instance-parameter name="self"/>';
const returning = (type: string, transfer = "none") =>
  `<return-value transfer-ownership="${transfer}"><type name="${type}"/></return-value>`;

const NEW_IN_BANNER = `
  <constructor name="new_loud" c:identifier="adw_banner_new_loud" version="1.9">
    ${returning("Gtk.Widget")}</constructor>
  <method name="shout" c:identifier="adw_banner_shout" version="1.9">
    <parameters>${SELF}</parameters></method>
  <method name="peek" c:identifier="adw_banner_peek" version="1.9">
    ${returning("gpointer")}<parameters>${SELF}</parameters></method>
  <property name="volume" writable="1" version="1.9">${INTEGER}</property>
  <glib:signal name="shouted" version="1.9">
    <parameters><parameter name="times">${INTEGER}</parameter></parameters></glib:signal>`;

const NEW_IN_NAMESPACE = `
  <class name="Dial" parent="Bin" version="1.9" glib:type-name="AdwDial"
      glib:get-type="adw_dial_get_type">
    <method name="turn" c:identifier="adw_dial_turn">${returning("gint")}
      <parameters>${SELF}<parameter name="by">${INTEGER}</parameter></parameters></method>
  </class>
  <function name="count_colors" c:identifier="adw_count_colors" version="1.9">${returning("gint")}
    <parameters><parameter name="color"><type name="AccentColor"/></parameter></parameters>
  </function>`;

const RADIO = `<repository version="1.2"><include name="Adw" version="1"/>
  <namespace name="Radio" version="1" shared-library="libadwaita-1.so.0">
    <function name="make_dial" c:identifier="radio_make_dial">${returning("Adw.Dial")}</function>
  </namespace></repository>`;

/** A folder with the GIR file and the library of a libadwaita that has more than ours. */
async function laterAdwaita(): Promise<string> {
  const folder = temporaryFolder();
  const gir = Deno.readTextFileSync(join(SYSTEM_GIRS, "Adw-1.gir"))
    .replace(/<class name="Banner"[^>]*>/, `$&${NEW_IN_BANNER}`)
    .replace(/<enumeration name="AccentColor"[^>]*>/, '$&<member name="gold" value="9"/>');
  write(folder, "Adw-1.gir", gir);
  edit(folder, "Adw-1.gir", "</namespace>", `${NEW_IN_NAMESPACE}</namespace>`);
  write(folder, "Radio-1.gir", RADIO);

  // The real library gets another name, so that the later one can take its own.
  const libraries = (await succeed(["pkg-config", "--variable=libdir", "libadwaita-1"])).stdout;
  const real = Deno.readFileSync(join(libraries.trim(), "libadwaita-1.so.0"));
  const soname = new TextDecoder("latin1").decode(real).indexOf("libadwaita-1.so.0\0");
  real.set(new TextEncoder().encode("libadwaita-0"), soname);
  const renamed = join(folder, "libadwaita-0.so.0");
  Deno.writeFileSync(renamed, real);
  await compile("newer/adwaita.c", folder, "libadwaita-1.so.0", [renamed]);
  return folder;
}

test("a library that needs a later libadwaita brings its classes, members and elements", async () => {
  const folder = await laterAdwaita();
  const app = await newApp();
  const { output } = await bind(app, ["Radio-1", `--gir=${folder}`]);
  assertEquals(output.match(/(?<=Wrote bindings\/).*/g), ["radio.ts", "adw.ts", "adw-elements.ts"]);
  assertMatch(output, /## Adw\n\n- It has an untyped pointer: `adw_banner_peek`\n\n/);
  // A class that is in use before the bindings load gains its members too.
  write(app, "early.ts", 'import * as Adw from "@mullion/ui/adw";\nAdw.Banner.prototype;');
  const env = { LD_LIBRARY_PATH: folder };
  await passIn(app, ["newer.tsx"], env);

  write(
    app,
    "main.tsx",
    `import { Banner } from "./bindings/adw.ts";
    console.log(Banner.newLoud().volume, new Banner({ title: "Old" }).getTitle());`,
  );
  await succeed([DENO, "task", "build"], app);
  assertEquals((await succeed([join(app, "build/bin/my-app")], app, env)).stdout, "11 Old\n");
});
