import { assertEquals, assertStringIncludes } from "@std/assert";
import { test } from "../support/test.ts";
import { DENO, edit, newApp, run, write } from "./support.ts";

/** Only the development build freezes an element. */
const REPORT = `
  function App() {
    React.useEffect(() => {
      console.log(Object.isFrozen(React.createElement(App)) ? "development" : "production");
      ui.quit();
    });
    return React.createElement(ui.GtkWindow);
  }
  ui.render(React.createElement(App), "org.example.Test");`;
const UI = 'import * as ui from "@mullion/ui";', REACT = 'import React from "react";';
const NODE_ENV = "--allow-env=NODE_ENV";

test("the permissions and NODE_ENV choose React's build as the manual says", async () => {
  const folder = await newApp();
  write(folder, "jsx.tsx", `${REACT} ${UI} void <></>; ${REPORT}`);
  write(folder, "ui-first.ts", `${UI} ${REACT} ${REPORT}`);
  write(folder, "react-first.ts", `${REACT} ${UI} ${REPORT}`);
  const outputOf = async (args: string[], value?: string) => {
    const env = ["env", ...value ? [`NODE_ENV=${value}`] : ["-u", "NODE_ENV"]];
    return (await run([...env, DENO, "run", "--quiet", "--allow-ffi", ...args], folder)).output;
  };
  assertEquals(await outputOf(["jsx.tsx"], "development"), "production\n");
  assertEquals(await outputOf([NODE_ENV, "jsx.tsx"]), "development\n");
  assertEquals(await outputOf([NODE_ENV, "jsx.tsx"], "production"), "production\n");
  assertEquals(await outputOf(["ui-first.ts"]), "production\n");
  assertStringIncludes(await outputOf(["react-first.ts"]), 'env access to "NODE_ENV"');
  assertEquals(await outputOf([NODE_ENV, "react-first.ts"]), "development\n");

  edit(folder, "deno.json", '"jsxImportSource": "@mullion/ui"', '"jsxImportSource": "react"');
  assertStringIncludes(await outputOf(["jsx.tsx"]), 'env access to "NODE_ENV"');
  assertEquals(await outputOf([NODE_ENV, "jsx.tsx"], "production"), "production\n");
});
