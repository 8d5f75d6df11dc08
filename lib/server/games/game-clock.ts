import type { ClockResource } from "@/lib/contract/games";
import { endOfDay, momentText } from "@/lib/domain/time";
import type { Game } from "./game";

export function gameTimeMs(game: Game): number {
  return game.clockDate === null ? Date.now() : endOfDay(game.clockDate);
}

export function toClockResource(game: Game): ClockResource {
  const running = game.clockDate === null && !game.ended;
  return { date: momentText(gameTimeMs(game)), running, ended: game.ended };
}
