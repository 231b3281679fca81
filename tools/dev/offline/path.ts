// Stands in for the few functions of @std/path that the tests use, where JSR is out of reach.

export { basename, dirname, join } from "node:path";
export { fileURLToPath as fromFileUrl } from "node:url";
