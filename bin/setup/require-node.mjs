// Ends the process unless this Node.js will do. Old versions must be able to parse it.
import { readFileSync } from "node:fs";
import { nodeVersionFault } from "./node-versions.mjs";

/** @type {unknown} */
const manifest = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
const { engines } = /** @type {{ engines: { node: string } }} */ (manifest);
const fault = nodeVersionFault(process.versions.node, engines.node);
if (fault !== null) {
  console.error(fault);
  process.exit(1);
}
