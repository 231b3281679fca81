import { join } from "@std/path";
import * as Gio from "../../ffi/generated/gio.js";
import * as GLib from "../../ffi/generated/glib.js";
import { start, temporaryFolder } from "./app-process.ts";
import { afterTest, until } from "./test.ts";

const DAEMON = ["org.freedesktop.DBus", "/org/freedesktop/DBus", "org.freedesktop.DBus"] as const;

/** Gives the command that runs a daemon on another system, which must see the `shared` folders. */
type Elsewhere = (daemon: string[], shared: string[]) => string[];

/**
 * A session bus for one test. It can start only the `services`, which map a name to a command, and
 * those of the system that it runs on if that is `elsewhere`.
 */
export async function privateBus(services: Record<string, string> = {}, elsewhere?: Elsewhere) {
  const folder = temporaryFolder(), config = join(folder, "bus.conf");
  for (const [name, command] of Object.entries(services)) {
    const entry = `[D-BUS Service]\nName=${name}\nExec=${command}\n`;
    Deno.writeTextFileSync(join(folder, `${name}.service`), entry);
  }
  Deno.writeTextFileSync(
    config,
    `<busconfig><type>session</type><listen>unix:dir=${folder}</listen><servicedir>${folder}</servicedir>
    ${elsewhere ? "<standard_session_servicedirs/>" : ""}
    <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
    </busconfig>`,
  );
  const command = ["dbus-daemon", `--config-file=${config}`, "--print-address", "--nofork"];
  const daemon = start(elsewhere?.(command, [folder]) ?? command);
  const [address] = (await until(() => daemon.stdout.includes("\n") && daemon.stdout)).split("\n");
  const { AUTHENTICATION_CLIENT, MESSAGE_BUS_CONNECTION } = Gio.DBusConnectionFlags;
  const connection = Gio.DBusConnection.newForAddressSync(
    address,
    AUTHENTICATION_CLIENT | MESSAGE_BUS_CONNECTION,
  );
  afterTest(() => connection.closeSync());
  const call = async (target: readonly string[], method: string, type: string, args: unknown[]) => {
    const [name, path, face] = target, values = new GLib.Variant(type, args);
    const reply = await connection.callAsync(name, path, face, method, values, null, 0, 60_000);
    return reply.unpack()[0];
  };
  return {
    env: { DBUS_SESSION_BUS_ADDRESS: address },
    /** Holds its socket. */
    folder,
    /** The services that it starts print here too. */
    daemon,
    connection,
    call,
    hasOwner: (name: string) => call(DAEMON, "NameHasOwner", "(s)", [name]),
    pidOf: (name: string) => call(DAEMON, "GetConnectionUnixProcessID", "(s)", [name]),
    own: (name: string) => call(DAEMON, "RequestName", "(su)", [name, 0]),
  };
}
