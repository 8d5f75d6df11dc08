import type { NewGame } from "@/lib/contract/new-game";
import { GENERATED_START_DATE, SCENARIOS } from "@/lib/contract/generated-datasets";
import { MONTHS_A_YEAR, monthsSince } from "@/lib/domain/life/months";
import { DAY_MS, dayOf, SECOND_MS, startOfDay } from "@/lib/domain/time/time";
import { db } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Caller } from "@/lib/server/2-callers/caller";
import { chosenRulesOf } from "@/lib/server/3-games/chosen-rules";
import { cashOf, type Game } from "@/lib/server/3-games/game";
import { shiftDay } from "@/lib/server/3-games/game-clock";
import { eraYearOf } from "@/lib/server/4-prices/history/eras";
import { benchmarkOfCopy } from "./check-benchmark";
import { realAllowedTickers } from "./limit-setup";

/** A replay covers the same real days. A game on the wall clock lasts as long, from today at the earliest. */
function datesOf(game: Game): Pick<NewGame, "startDate" | "endDate"> {
  const firstDay = game.startDate ?? dayOf(Date.parse(game.createdAt));
  const daysSince = Math.max((startOfDay(dayOf(clock.nowMs())) - startOfDay(firstDay)) / DAY_MS, 0);
  const shift = game.clockDate === null ? daysSince : -game.dayShift;
  return {
    startDate: game.startDate && shiftDay(game.startDate, shift),
    endDate: game.endDate && shiftDay(game.endDate, shift),
  };
}

/** From the dataset, since a host may have moved the game's end. */
async function economyLike(datasetId: string): Promise<NewGame["newEconomy"]> {
  const { dataset, lastDate, period } = await db().datasetInstrument.findFirstOrThrow({
    where: { datasetId, kind: "INDEX" },
    include: { dataset: { select: { scenario: true } } },
  });
  const months = monthsSince(startOfDay(GENERATED_START_DATE), lastDate.getTime());
  return {
    scenario: SCENARIOS.find((scenario) => scenario === dataset.scenario),
    years: Math.round(months / MONTHS_A_YEAR),
    period: period === "MONTH" ? period : "DAY",
  };
}

/** A game's own economy or a drawn era is drawn anew, or one class could tell the next what is coming. */
async function worldOf(
  game: Game,
): Promise<Pick<NewGame, "startDate" | "endDate" | "datasetId" | "newEconomy" | "era">> {
  const startYear = eraYearOf(game);
  if (startYear !== null) return { era: game.era === "DRAWN" ? {} : { startYear } };
  if (!game.dataset?.temporary) return { ...datesOf(game), datasetId: game.dataset?.id };
  return { newEconomy: await economyLike(game.dataset.id) };
}

export async function formOfCopy(caller: Caller, game: Game, name: string): Promise<NewGame> {
  const hostPlays =
    (await db().membership.count({ where: { gameId: game.id, userId: caller.id, leftAt: null } })) >
    0;
  return {
    name,
    ...cashOf(game),
    ...(await worldOf(game)),
    feed: game.feed,
    ...chosenRulesOf(game),
    allowedTickers: await realAllowedTickers(game),
    benchmarkTicker: await benchmarkOfCopy(game),
    // Such a lesson is timed by its speed.
    secondsPerDay: game.income ? game.dayLengthMs / SECOND_MS : undefined,
    landing: false,
    hostPlays,
  };
}
