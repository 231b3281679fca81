/**
 * React and most of its libraries read `process.env.NODE_ENV`, as they load and as they run, which
 * Deno refuses without --allow-env. When that permission is missing, this answers "production".
 * Every other use of `process.env` stays Deno's to allow or refuse.
 */

import process from "node:process";

const NAME = "NODE_ENV";

if (Deno.permissions.querySync({ name: "env", variable: NAME }).state !== "granted") {
  const real = process.env;
  // With the real one as its target, the proxy would check each answer against it, and be refused.
  process.env = new Proxy({}, {
    get: (_, key) => key === NAME ? "production" : Reflect.get(real, key),
    has: (_, key) => key === NAME || Reflect.has(real, key),
    set: (_, key, value) => Reflect.set(real, key, value),
    deleteProperty: (_, key) => Reflect.deleteProperty(real, key),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(real, key, descriptor),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(real, key),
    ownKeys: () => Reflect.ownKeys(real),
  });
}
