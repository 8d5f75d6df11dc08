import { readFileSync } from "node:fs";

/** Linux counts in hundredths of a second. */
const MS_A_TICK = 10;

/** The CPU time that a process has used so far, in all its threads. */
export function cpuMsOf(pid: number): number {
  const fields = readFileSync(`/proc/${String(pid)}/stat`, "utf8")
    .split(") ")[1]
    ?.split(" ");
  return (Number(fields?.[11]) + Number(fields?.[12])) * MS_A_TICK;
}

/** The time so far for which a virtual machine's host has kept its cores from it. */
export function stolenMs(): number {
  return Number(readFileSync("/proc/stat", "utf8").split(/\s+/)[8]) * MS_A_TICK;
}
