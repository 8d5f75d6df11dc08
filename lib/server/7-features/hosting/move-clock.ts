import { setTimeout as sleep } from "node:timers/promises";
import { PAUSE_SETTINGS, setsPauses, type ClockMove } from "@/lib/contract/clock";
import { violationAt } from "@/lib/contract/violations";
import { SECOND_MS, type Day } from "@/lib/domain/time/time";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import { FairQueue } from "@/lib/server/1-runtime/concurrency/fair-queue";
import { db, run, type Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import { Prisma } from "@/lib/server/1-runtime/generated/client";
import { heavyWork } from "@/lib/server/1-runtime/limits/heavy-work";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Caller } from "@/lib/server/2-callers/caller";
import { GAME_JSON, gameNotFound, getGame, type Game } from "@/lib/server/3-games/game";
import { getGameToRun } from "@/lib/server/3-games/game-access";
import { shiftDay } from "@/lib/server/3-games/game-clock";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import { tradingCalendar } from "@/lib/server/4-prices/replay/trading-calendar";
import { checkAlertsOf } from "../watchlist/check-alerts";
import { pausesOn } from "./clock-pauses";
import { setTradingPaused } from "./pause-trading";
import { finishGame, settlePlayers } from "./settle-game";

export const CLOCK_POLL_MS = 250;
/** A longer move is heavy work. */
const MAX_LIGHT_DAYS = 20;
const MAX_DUE_A_POLL = 500;

/** Each holds a connection, and heavy work and trades need the others. */
const steps = new FairQueue({ inAll: 4, anOwner: 2 });

type Replay = { [Field in "dataset" | "clockDate" | "endDate"]: NonNullable<Game[Field]> };

/** With a host, it waits for that host's turn among the steps. */
export async function changeClock(
  id: string,
  change: (tx: Db, game: Game) => Promise<Game>,
  hostId?: string,
): Promise<Game> {
  const game = await withLockedGame(id, change, (attempt) =>
    hostId ? steps.run(hostId, attempt) : attempt(),
  );
  // Outside the lock, which holds up every trade in the game.
  await checkAlertsOf(game);
  return game;
}

export function requireReplayInPlay({ dataset, clockDate, endDate, ended }: Game): Replay {
  if (!dataset || !clockDate || !endDate) throw new ApiError(409, "game.clock.fixed");
  if (ended) throw new ApiError(409, "game.ended");
  return { dataset, clockDate, endDate };
}

/** A running clock keeps its beat, but never hurries to make up for downtime or a slow step. */
function nextBeat({ dueAt, dayLengthMs }: Game): Date | null {
  if (dueAt === null) return null;
  const now = clock.nowMs();
  return new Date(Math.max(Math.min(Date.parse(dueAt), now) + dayLengthMs, now + dayLengthMs / 2));
}

/** The trading days after the clock's, up to the game's last. A blind game's are not shifted. */
export async function realDaysAhead(game: Game): Promise<Day[]> {
  const { dataset, clockDate, endDate } = requireReplayInPlay(game);
  const [now, end] = [shiftDay(clockDate, -game.dayShift), shiftDay(endDate, -game.dayShift)];
  return (await tradingCalendar(dataset)).filter((day) => day > now && day <= end);
}

/** The day on which a move leaves the clock. It stops on the game's last day, which ends the game. */
async function destinationOf(game: Game, move: ClockMove): Promise<{ day: Day; ends: boolean }> {
  const { dayShift } = game;
  const { clockDate, endDate } = requireReplayInPlay(game);
  const { to = endDate, advance } = move;
  if (to < clockDate) throw invalid(violationAt("to", "clockBackwards", { date: clockDate }));
  const [realNow, realTo] = [shiftDay(clockDate, -dayShift), shiftDay(to, -dayShift)];
  const ahead = await realDaysAhead(game);
  const passed = ahead.filter((day) => day <= realTo).slice(0, advance);
  return {
    day: shiftDay(passed.at(-1) ?? realNow, dayShift),
    ends: passed.length === ahead.length,
  };
}

/** Under the game's lock, since a running clock or another host may have moved it since the page was drawn. */
async function refuseUnmeantEnd(game: Game, move: ClockMove): Promise<void> {
  if (move.mayEnd === false && (await destinationOf(game, move)).ends)
    throw new ApiError(409, "game.clock.would.end");
}

/** One statement, as each that a step sends waits its turn on a busy server. */
const SET_DAY = {
  name: "set-game-day",
  text: `WITH logged AS (
           INSERT INTO "ClockStep" ("gameId", "fromDate", at)
           SELECT id, "clockDate", $6::text::timestamptz FROM "Game"
           WHERE id = $1 AND NOT practice AND "clockDate" < $2::text::date ON CONFLICT DO NOTHING)
         UPDATE "Game" g SET "clockDate" = $2::text::date, "dueAt" = $3::text::timestamptz,
           "pausedFor" = $4::text::jsonb, "crashWatch" = coalesce($5::text::jsonb, g."crashWatch")
         WHERE id = $1 RETURNING ${GAME_JSON} AS game`,
};

export async function step(tx: Db, game: Game, move: ClockMove): Promise<Game> {
  const { id } = game;
  await refuseUnmeantEnd(game, move);
  const { day, ends } = await destinationOf(game, move);
  // In the step's own transaction, so no server can take the next step first.
  const { pausedFor, crashWatch } = await pausesOn(game, day);
  const dueAt = pausedFor ? null : nextBeat(game);
  const asJson = (value?: object | null): string | null => (value ? JSON.stringify(value) : null);
  const values = [id, day, dueAt?.toISOString() ?? null, asJson(pausedFor), asJson(crashWatch)];
  const moved = (await run<{ game: Game }>(SET_DAY, [...values, clock.now().toISOString()], tx))[0]
    ?.game;
  if (!moved) throw gameNotFound();
  if (ends) return finishGame(tx, moved);
  await settlePlayers(tx, moved);
  return moved;
}

async function setPace(
  tx: Db,
  game: Game,
  { secondsPerDay, running = true, mayEnd }: ClockMove,
): Promise<Game> {
  const { id } = game;
  requireReplayInPlay(game);
  if (running) await refuseUnmeantEnd(game, { advance: 1, mayEnd });
  const dayLengthMs = secondsPerDay ? Math.round(secondsPerDay * SECOND_MS) : game.dayLengthMs;
  const dueAt = running ? new Date(clock.nowMs() + dayLengthMs) : null;
  const pausedFor = running ? Prisma.DbNull : undefined;
  await tx.game.update({ where: { id }, data: { dayLengthMs, dueAt, pausedFor } });
  await publish(tx, { topic: `game:${id}`, kind: "clock" });
  return getGame(id, tx);
}

async function setPauses(tx: Db, game: Game, move: ClockMove): Promise<Game> {
  const { id } = game;
  requireReplayInPlay(game);
  const changed = PAUSE_SETTINGS.filter((name) => move[name] === !game[name]);
  if (changed.length === 0) return game;
  const data = Object.fromEntries(changed.map((name) => [name, !game[name]]));
  await tx.game.update({ where: { id }, data });
  await publish(tx, { topic: `game:${id}`, kind: "game" });
  return { ...game, ...data };
}

export async function moveClock(caller: Caller, id: string, move: ClockMove): Promise<Game> {
  await getGameToRun(caller, id);
  const { to, advance = to === undefined ? 0 : Infinity } = move;
  const change = async (tx: Db, before: Game): Promise<Game> => {
    const isPlainPause = move.secondsPerDay === undefined && !setsPauses(move);
    if (before.clockDate === null && move.running !== undefined && isPlainPause)
      return setTradingPaused(tx, before, caller, !move.running);
    const game = await setPauses(tx, before, move);
    if (advance > 0) return step(tx, game, move);
    return (move.secondsPerDay ?? move.running) === undefined ? game : setPace(tx, game, move);
  };
  if (advance === 0) return changeClock(id, change);
  return advance > MAX_LIGHT_DAYS
    ? heavyWork(caller.id, () => changeClock(id, change))
    : changeClock(id, change, caller.id);
}

export async function endGame(caller: Caller, id: string): Promise<Game> {
  await getGameToRun(caller, id);
  return changeClock(
    id,
    (tx, game) => {
      if (game.ended) throw new ApiError(409, "game.ended");
      return finishGame(tx, game);
    },
    caller.id,
  );
}

/** Asks again under the lock, since another server or a pause may have come first. */
async function moveIfDue(tx: Db, game: Game): Promise<Game> {
  if (game.dueAt === null || Date.parse(game.dueAt) > clock.nowMs()) return game;
  return game.clockDate === null ? finishGame(tx, game) : step(tx, game, { advance: 1 });
}

const moving = new Set<string>();

async function moveWhenDue(id: string, hostId: string | null, dueAt: Date | null): Promise<void> {
  const waitMs = Number(dueAt) - clock.nowMs();
  // A timer may fire a millisecond early.
  if (waitMs > 0) await sleep(waitMs + 2, undefined, { ref: false });
  await changeClock(id, moveIfDue, hostId ?? id);
}

/**
 * Steps the running clocks, and ends the games whose last day is over. Those that fall due before the
 * next poll get a timer, so that they keep their beat. A slow game holds up no other.
 */
export async function moveDueClocks(): Promise<void> {
  const due = await db().game.findMany({
    where: { dueAt: { lte: new Date(clock.nowMs() + CLOCK_POLL_MS) }, id: { notIn: [...moving] } },
    orderBy: { dueAt: "asc" },
    take: MAX_DUE_A_POLL,
    select: { id: true, hostId: true, dueAt: true },
  });
  for (const { id, hostId, dueAt } of due) {
    moving.add(id);
    void moveWhenDue(id, hostId, dueAt)
      .catch((error: unknown) => {
        logFailure(error, "could not move a clock", { gameId: id });
      })
      .finally(() => moving.delete(id));
  }
}
