import { assertEquals } from "@std/assert";
import { startApp, writeProgram } from "../support/app-process.ts";
import { privateBus } from "../support/bus.ts";
import { test } from "../support/test.ts";

test("a held application answers other launches, and shuts down when it is released", async () => {
  const { env } = await privateBus();
  const file = writeProgram(`
    function App() {
      const app = ui.useApplication();
      ui.useSignal(app, "command-line", async (line) => {
        const [, word] = line.getArguments();
        console.log(word);
        app[word]();
        return word === "release" ? 7 : 0;
      });
      useEffect(() => void app.connect("shutdown", () => console.log("shutdown")), []);
      return null;
    }
    ui.render(<App />, ID, Gio.ApplicationFlags.HANDLES_COMMAND_LINE);`);
  const first = startApp(file, ["hold"], { env });
  await first.printed("hold");
  assertEquals(await startApp(file, ["release"], { env }).ended(), 7);
  assertEquals([await first.ended(), first.stdout, first.stderr], [
    0,
    "hold\nrelease\nshutdown\n",
    "",
  ]);
});
