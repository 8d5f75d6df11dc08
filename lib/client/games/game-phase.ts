import type { GameResource } from "@/lib/contract/games";
import { dayOfMoment } from "../browser/format";

export type GamePhase = "notBegun" | "running" | "paused" | "ended";

export function phaseOf({ clock, startDate }: GameResource): GamePhase {
  if (clock.ended) return "ended";
  if (startDate !== null && dayOfMoment(clock.date) < startDate) return "notBegun";
  return clock.running ? "running" : "paused";
}

/** Its prices move by themselves, and not with a step that the stream tells of. */
export function runsOnWallClock({ clock }: GameResource): boolean {
  return clock.running && clock.secondsPerDay === null;
}
