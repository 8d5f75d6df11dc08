// Loaded into the server by the benchmark. At SIGUSR2 its clock jumps, as after a laptop's sleep.
import { readFileSync } from "node:fs";

const moved = { byMs: 0 };
Object.assign(globalThis, { [Symbol.for("paperstreet.clock")]: moved });
process.on("SIGUSR2", () => {
  moved.byMs += Number(readFileSync(String(process.env.SLEPT_MS_FILE), "utf8"));
});
