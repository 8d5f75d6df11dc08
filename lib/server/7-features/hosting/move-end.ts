import { violationAt, type MessageValues } from "@/lib/contract/violations";
import { isTradable } from "@/lib/domain/prices/instrument";
import { dayOf, endOfDay, startOfDay, type Day } from "@/lib/domain/time/time";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { isOver, shiftDay } from "@/lib/server/3-games/game-clock";
import { periodWithin, tradingCalendar } from "@/lib/server/4-prices/replay/trading-calendar";
import { interruptTradesOfGame } from "@/lib/server/5-trading/load-portfolio";
import { announce } from "./announcements";

function refusal(name: string, values?: MessageValues): ApiError {
  return invalid(violationAt("endDate", name, values));
}

function storedDay(day: Day | null): Date | null {
  return day === null ? null : new Date(startOfDay(day));
}

/** The columns that end a game on the wall clock after that day. */
export function wallClockEnd(day: Day | null): { endDate: Date | null; dueAt: Date | null } {
  if (day && day < dayOf(clock.nowMs())) throw refusal("pastDay");
  return { endDate: storedDay(day), dueAt: day ? new Date(endOfDay(day) + 1) : null };
}

/** The last trading day up to `wanted`. Days come and go as the game shows them, also in refusals. */
async function replayEnd(tx: Db, game: Game, wanted: Day | null): Promise<Day> {
  const { dataset, dayShift, startDate, clockDate, endDate } = game;
  if (!dataset || !startDate || !clockDate || !endDate) throw new Error("A replay has its days");
  if (wanted === null) throw refusal("required");
  const real = (day: Day): Day => shiftDay(day, -dayShift);
  const instruments = await tx.datasetInstrument.findMany({
    where: { datasetId: dataset.id },
    select: { kind: true, lastDate: true },
    orderBy: { lastDate: "desc" },
  });
  const lastDate = instruments.find(isTradable)?.lastDate;
  const last = lastDate ? shiftDay(dayOf(lastDate.getTime()), dayShift) : endDate;
  if (wanted > last) throw refusal("afterDataset", { last });
  const realWanted = real(wanted);
  const realEnd = (await tradingCalendar(dataset)).findLast((day) => day <= realWanted);
  if (!realEnd || realEnd <= real(clockDate)) throw refusal("notAfterClock", { date: clockDate });
  // A game's period follows from its span, and its risk figures so far rest on it.
  const periodUntil = (lastDate: Day): Promise<string> =>
    periodWithin(dataset, { firstDate: real(startDate), lastDate });
  if ((await periodUntil(realEnd)) !== (await periodUntil(real(endDate))))
    throw refusal("otherPeriod");
  return shiftDay(realEnd, dayShift);
}

/** `tx` has locked the game, as a step of its clock and the job that ends it also must. */
export async function moveEnd(tx: Db, game: Game, host: Caller, wanted: Day | null): Promise<void> {
  const { id, startDate, clockDate } = game;
  // A program may send a whole game back, even one that has ended.
  if (wanted === game.endDate) return;
  // First, so that no trade can be made after the new end.
  if (clockDate === null) await interruptTradesOfGame(tx, id);
  if (isOver(game)) throw new ApiError(409, "game.ended");
  if (clockDate === null && wanted && startDate && wanted < startDate)
    throw refusal("notAfterStart");
  const day = clockDate === null ? wanted : await replayEnd(tx, game, wanted);
  if (day === game.endDate) return;
  const endDate = storedDay(day);
  const data = clockDate === null ? wallClockEnd(day) : { endDate };
  await tx.game.update({ where: { id }, data });
  const previousEndDate = storedDay(game.endDate);
  await announce(tx, game, host, { kind: "END_MOVED", previousEndDate, endDate });
}
