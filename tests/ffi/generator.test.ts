import { assertEquals, assertThrows } from "@std/assert";
import { Facts } from "../../cli/bindings/generator/facts.ts";
import { NAMESPACES } from "../../cli/bindings/generator/gir.ts";
import { readRepository } from "../../cli/bindings/generator/gir-files.ts";
import { Model } from "../../cli/bindings/generator/model.ts";
import { test } from "../support/test.ts";
import { temporaryFolder } from "./support.ts";

/** The model of libraries that have nothing but these declarations, in libadwaita's namespace. */
function modelOf(declarations: string): Model {
  const folder = temporaryFolder();
  for (const { name, version } of NAMESPACES) {
    const inside = name === "Adw" ? declarations : "";
    Deno.writeTextFileSync(
      `${folder}/${name}-${version}.gir`,
      `<repository><namespace name="${name}">${inside}</namespace></repository>`,
    );
  }
  return new Model(readRepository(["Adw-1"], [folder]));
}

const method = (name: string, { result = "", parameter = "", doc = "" } = {}) =>
  `<method name="${name}" c:identifier="adw_jar_${name}"><doc>${doc}</doc>${result}
    <parameters><instance-parameter name="self"/>${parameter}</parameters></method>`;

const returning = (type: string, transfer = "none", cType = "") =>
  `<return-value transfer-ownership="${transfer}">
    <type name="${type}" c:type="${cType}"/></return-value>`;

const TEXT = '<parameter name="text"><type name="utf8"/></parameter>';
const CALLBACK = '<parameter name="visit" scope="call"><type name="Visit"/></parameter>';

test("the generator leaves out what seems to keep or free memory and has no stated fact", () => {
  const methods = [
    method("set_label", { parameter: TEXT }),
    method("foreach", { parameter: CALLBACK }),
    method("set_label_static", { parameter: TEXT }),
    method("set_note", { parameter: TEXT, doc: "The text is not\n copied." }),
    method("destroy"),
    method("set_visitor", { parameter: CALLBACK }),
    method("get_label", { result: returning("utf8", "full", "const char*") }),
    method("get_iter", { result: returning("JarIter", "full") }),
    method("get_lid", { result: returning("Lid") }),
  ];
  const model = modelOf(`
    <callback name="Visit"/>
    <record name="Lid"/>
    <record name="JarIter" glib:get-type="adw_jar_iter_get_type"/>
    <record name="Jar" glib:get-type="adw_jar_get_type">${methods.join("")}</record>`);

  const jar = model.namespaces.at(-1)!.types.at(-1)!;
  assertEquals(jar.methods.map(({ name }) => name), ["setLabel", "foreach"]);
  assertEquals(model.coverage.gaps(model.namespaces.slice(-1)).split("## Adw\n\n")[1].split("\n"), [
    "- It seems to keep its argument's memory, and no correction says how: " +
    "`adw_jar_set_label_static`, `adw_jar_set_note`",
    "- It seems to free what it is called on, and no correction says how: `adw_jar_destroy`",
    "- It seems to keep a callback beyond its scope, and no correction says how: " +
    "`adw_jar_set_visitor`",
    "- It seems to keep a result that it is said to give away, and no correction says how: " +
    "`adw_jar_get_label`",
    "- It returns a struct that points into something, and no correction says what: " +
    "`adw_jar_get_iter`, `adw_jar_get_lid`",
  ]);
});

test("a stated fact that matches nothing is an error of generation", () => {
  modelOf(`<function name="close" c:identifier="g_io_channel_close"/>`);
  const unused = assertThrows(Facts.requireAllUsed, Error, "match nothing").message.split("\n");
  assertEquals(
    ["g_io_channel_close", "g_checksum_reset"].map((symbol) => unused.includes(symbol)),
    [false, true],
  );
});
