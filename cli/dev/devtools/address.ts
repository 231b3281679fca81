/** Where React DevTools listens. */

export const HOST = "127.0.0.1";
export const USUAL_PORT = 8097;

/** DevTools itself reads the same variable. */
const VARIABLE = "REACT_DEVTOOLS_PORT";

/** The port to look for DevTools on, if any. Throws if the user names one that cannot be used. */
export function devToolsPort(): number | undefined {
  const given = Deno.env.get(VARIABLE);
  if (given === "off") return undefined;
  const port = given ? Number(given) : USUAL_PORT;
  if (given && !(/^\d+$/.test(given) && port >= 1 && port <= 65535)) {
    throw new Error(`${VARIABLE} must be a port from 1 to 65535, or "off"; got "${given}".`);
  }
  const host = `${HOST}:${port}`;
  if (Deno.permissions.querySync({ name: "net", host }).state === "granted") return port;
  if (!given) return undefined;
  throw new Error(`Run it again with --allow-net=${host}, or with ${VARIABLE}=off.`);
}
