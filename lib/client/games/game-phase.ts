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
  return !clock.ended && clock.secondsPerDay === null;
}

/** A pause stops a replay's time. On the wall clock it stops only the players. */
export function timePasses(game: GameResource): boolean {
  return game.clock.running || runsOnWallClock(game);
}

export function isTradingPaused(game: GameResource): boolean {
  return runsOnWallClock(game) && !game.clock.running;
}
