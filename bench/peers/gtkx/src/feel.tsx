// Usage: WORKLOAD="typing KIND" | "scrolling" node bundle.mjs
import process from "node:process";
import { scrolling } from "./scrolling.js";
import { typing } from "./typing.js";

const [name, kind] = process.env.WORKLOAD!.split(" ");
(name === "typing" ? typing(kind) : scrolling()).then(() => process.exit(0), (error) => {
  console.error(error);
  process.exit(1);
});
