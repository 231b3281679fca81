/** The files of a new app. */

import { FORMAT } from "../app/format.ts";
import type { Names } from "../app/names.ts";
import { HOST, USUAL_PORT } from "../dev/devtools/address.ts";

/** A test holds these to the package's own `deno.json`, which a packed package does not have. */
const VERSIONS = { "@mullion/ui": "^0.1.0", "@types/react": "^19.3.0", react: "^19.3.0" };

/** Where an app gets Mullion. */
export interface Library {
  registry: "jsr" | "npm";
  /** A folder that stands in for the registry's package. */
  link?: string;
}

/** What differs between new apps. Only `library.link` may hold a character that needs quoting. */
export interface App extends Names {
  library: Library;
}

function config({ title, id, command, binary, library: { registry, link } }: App): string {
  const settings = {
    tasks: {
      start: "deno run --allow-ffi main.tsx",
      dev: `deno run --allow-ffi --allow-read --allow-env --allow-net=${HOST}:${USUAL_PORT} ` +
        "@mullion/ui/dev main.tsx",
      // A test of a store alone does not import Mullion, which would answer for NODE_ENV.
      test: "deno test --allow-ffi --allow-env=NODE_ENV",
      compile: `deno compile --allow-ffi --exclude-unused-npm --output dist/${binary} main.tsx`,
      translate: "deno run -A @mullion/ui/translate",
      build: "deno run -A @mullion/ui/build",
      package: "deno run -A @mullion/ui/package",
    },
    mullion: {
      format: FORMAT,
      id,
      command,
      name: title,
      summary: "Count your clicks",
      description: [
        "A window with a number and a button. Each click on the button adds one to the number.",
      ],
      version: "0.1.0",
      homepage: "https://example.org",
      categories: ["Utility"],
    },
    imports: Object.fromEntries(
      Object.entries(VERSIONS).map(([name, range]) => [
        name,
        `${name === "@mullion/ui" ? registry : "npm"}:${name}@${range}`,
      ]),
    ),
    links: link && [link],
    // Deno links an npm package only into a node_modules folder.
    nodeModulesDir: registry === "npm" ? "auto" : undefined,
    compilerOptions: { jsx: "react-jsx", jsxImportSource: "@mullion/ui", skipLibCheck: true },
    exclude: ["build/", "dist/"],
  };
  return `${JSON.stringify(settings, null, 2)}\n`;
}

const main = ({ id }: App) =>
  `import { render } from "@mullion/ui";
import { App } from "./app.tsx";

render(<App />, "${id}");
`;

const app = ({ title }: App) =>
  `import { GtkApplicationWindow } from "@mullion/ui";
import { Counter } from "./counter.tsx";

export function App() {
  return (
    <GtkApplicationWindow
      title="${title}"
      defaultWidth={480}
      defaultHeight={360}
    >
      <Counter />
    </GtkApplicationWindow>
  );
}
`;

const COUNTER = `import { GtkBox, GtkButton, GtkLabel } from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { useState } from "react";

export function Counter() {
  const [count, setCount] = useState(0);
  return (
    <GtkBox
      orientation={Gtk.Orientation.VERTICAL}
      spacing={18}
      halign={Gtk.Align.CENTER}
      valign={Gtk.Align.CENTER}
    >
      <GtkLabel cssClasses={["title-1"]}>Count: {count}</GtkLabel>
      <GtkButton
        label="Add One"
        cssClasses={["pill", "suggested-action"]}
        onClicked={() => setCount(count + 1)}
      />
    </GtkBox>
  );
}
`;

const TEST = `import { render, screen, userEvent } from "@mullion/ui/testing";
import { App } from "./app.tsx";

Deno.test("a click adds one", async () => {
  await render(<App />);
  await userEvent.click(screen.getByRole("button", { name: "Add One" }));
  await screen.findByText("Count: 1");
});
`;

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" width="128" height="128">
  <rect x="12" y="12" width="104" height="104" rx="20" fill="#3584e4" />
  <path d="M58 36h12v22h22v12H70v22H58V70H36V58h22z" fill="#fff" />
</svg>
`;

/** The text of each file, by name. */
export function appFiles(settings: App): Record<string, string> {
  return {
    "deno.json": config(settings),
    "main.tsx": main(settings),
    "app.tsx": app(settings),
    "counter.tsx": COUNTER,
    "app.test.tsx": TEST,
    [`data/icons/${settings.id}.svg`]: ICON,
    ".gitignore": "build/\ndist/\nnode_modules/\n",
  };
}
