/**
 * React reads NODE_ENV as it loads, which Deno refuses without --allow-env. When that permission
 * is missing, this stands in for `process.env` until `restoreEnv`, and picks the production build.
 */

import process from "node:process";

const { state } = Deno.permissions.querySync({ name: "env", variable: "NODE_ENV" });
const realEnv = process.env;

/** Stands in for `process.env`, if React may not read it. */
export function hideEnv(): void {
  if (state !== "granted") process.env = { NODE_ENV: "production" };
}

/** Puts the real `process.env` back. */
export function restoreEnv(): void {
  process.env = realEnv;
}

// For the modules that are imported after this one.
hideEnv();
