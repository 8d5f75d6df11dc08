import type { GameChanges } from "@/lib/contract/games";
import type { NewGame } from "@/lib/contract/new-game";
import { violationAt } from "@/lib/contract/violations";
import { dayOf, SECOND_MS, startOfDay } from "@/lib/domain/time/time";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import { db, inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { heavyWork } from "@/lib/server/1-runtime/limits/heavy-work";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import { isAdmin, type Caller } from "@/lib/server/2-callers/caller";
import { getGame, type Game } from "@/lib/server/3-games/game";
import { getGameToRun, getHostedGame, mayDelete } from "@/lib/server/3-games/game-access";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import { requireWholeMinorUnits } from "@/lib/server/3-games/minor-units";
import { dropTemporaryDatasets } from "@/lib/server/4-prices/datasets/datasets";
import {
  countGeneration,
  drawTemporaryEconomy,
} from "@/lib/server/4-prices/datasets/generate-dataset";
import { isProviderOn } from "@/lib/server/4-prices/provider/ask-provider";
import { checkBenchmark } from "./check-benchmark";
import { newJoinCode } from "@/lib/server/3-games/join-code";
import { checkDerived } from "./derived-setup";
import { addPlayer } from "./join-game";
import { checkLifeSpan, lifeSetupFor } from "./life-setup";
import { newEconomyTickers, replayTickers, wallClockTickers } from "./limit-setup";
import { moveEnd, wallClockEnd } from "./move-end";
import { replaySetupFor, wholeSpanOf } from "./replay-setup";

const MAX_HOSTED_GAMES = 100;

type NewGameRow = Omit<Prisma.GameUncheckedCreateInput, "id">;

/** What the feed adds to the form, or puts in its place. */
type Setup = Partial<Prisma.GameUncheckedCreateInput>;

function wallClockSetup({ startDate, endDate }: NewGame): Setup {
  const today = dayOf(clock.nowMs());
  return {
    startDate: startDate ? new Date(startOfDay(startDate > today ? startDate : today)) : null,
    ...wallClockEnd(endDate ?? null),
  };
}

async function setupFor(caller: Caller, form: NewGame): Promise<Setup> {
  if (form.feed === "REPLAY") {
    const setup = await replaySetupFor(caller, form);
    return { ...setup, allowedTickers: await replayTickers(form, setup) };
  }
  const misplaced = (["datasetId", "newEconomy", "era", "blind", "secondsPerDay"] as const).filter(
    (field) => form[field],
  );
  if (misplaced.length > 0)
    throw invalid(...misplaced.map((field) => violationAt(field, "replayOnly")));
  if (form.floatingRates) throw invalid(violationAt("floatingRates", "needsShortRate"));
  checkDerived(form, { hasRates: false, period: "DAY" });
  if (form.feed === "LIVE" && !(await isProviderOn())) throw new ApiError(422, "game.feed.off");
  const setup = { ...wallClockSetup(form), allowedTickers: await wallClockTickers(caller, form) };
  if (form.feed !== "LIVE") return setup;
  // Its quotes are delayed, so a fill at the quote on screen would reward whoever has a faster one.
  return { ...setup, execution: "NEXT_PRICE" };
}

function checkNewEconomy(form: NewGame): void {
  checkDerived(form, { hasRates: true, period: form.newEconomy?.period ?? "DAY" });
  const violations = [
    ...(["datasetId", "era", "startDate", "endDate"] as const)
      .filter((field) => form[field])
      .map((field) => violationAt(field, "notWithNewEconomy")),
    ...(form.blind ? [violationAt("blind", "inventedAlready")] : []),
  ];
  if (violations.length > 0) throw invalid(...violations);
}

async function checkRoomForGame({ id: hostId }: Caller): Promise<void> {
  if ((await db().game.count({ where: { hostId, practice: false } })) >= MAX_HOSTED_GAMES) {
    throw new ApiError(422, "game.too.many", { values: { max: MAX_HOSTED_GAMES } });
  }
}

/** A form as columns, but for what its feed's setup decides. */
export function rulesToStore(form: NewGame): NewGameRow {
  const { hostPlays, newEconomy, tenWeekCourse, secondsPerDay, ...rules } = form;
  const dayLengthMs = secondsPerDay && Math.round(secondsPerDay * SECOND_MS);
  return { ...rules, ...lifeSetupFor(form), dayLengthMs, era: null, allowedTickers: [] };
}

export async function insertGame(
  tx: Db,
  hostId: string,
  data: NewGameRow,
  hostPlays: boolean,
): Promise<Game> {
  if (data.landing)
    await tx.game.updateMany({ where: { landing: true }, data: { landing: false } });
  const id = newId();
  await tx.game.create({ data: { ...data, id, hostId } });
  const game = await getGame(id, tx);
  checkLifeSpan(game);
  await checkBenchmark(tx, game);
  if (hostPlays) await addPlayer(tx, game, hostId);
  return game;
}

/** `furnish` adds what the game begins with, in the transaction that makes it. */
export async function createGame(
  caller: Caller,
  form: NewGame,
  furnish?: (tx: Db, game: Game) => Promise<void>,
): Promise<Game> {
  if (form.landing && !isAdmin(caller)) throw new ApiError(403, "auth.admin.required");
  if (caller.pupil) throw new ApiError(403, "game.pupil.class.only");
  requireWholeMinorUnits(form.currency, {
    startingCash: form.startingCash,
    commission: form.commission,
    income: form.income ?? "0",
  });
  const rules = rulesToStore(form);
  const { hostPlays, newEconomy } = form;
  const insert = async (tx: Db, setup: Setup): Promise<Game> => {
    const row = { ...rules, ...setup, joinCode: newJoinCode() };
    const game = await insertGame(tx, caller.id, row, hostPlays);
    if (!furnish) return game;
    await furnish(tx, game);
    return getGame(game.id, tx);
  };
  if (form.feed !== "REPLAY" || !newEconomy) {
    const setup = await setupFor(caller, form);
    await checkRoomForGame(caller);
    return inTransaction((tx) => insert(tx, setup));
  }
  checkNewEconomy(form);
  const allowedTickers = await newEconomyTickers(form);
  await countGeneration(caller);
  return heavyWork(caller.id, async () => {
    await checkRoomForGame(caller);
    const store = await drawTemporaryEconomy({ ...newEconomy, currency: form.currency });
    return inTransaction(async (tx) =>
      insert(tx, { ...(await wholeSpanOf(tx, await store(tx))), allowedTickers }),
    );
  });
}

export async function changeGame(caller: Caller, id: string, changes: GameChanges): Promise<Game> {
  await getHostedGame(caller, id);
  const { endDate, ...data } = changes;
  return withLockedGame(id, async (tx, game) => {
    if (endDate !== undefined) await moveEnd(tx, game, caller, endDate);
    await tx.game.update({ where: { id }, data });
    await publish(tx, { topic: `game:${id}`, kind: "game" });
    const changed = await getGame(id, tx);
    checkLifeSpan(changed);
    return changed;
  });
}

export function eraseGame(id: string): Promise<void> {
  return withLockedGame(id, async (tx, { dataset }) => {
    await tx.game.deleteMany({ where: { id } });
    if (dataset?.temporary) await dropTemporaryDatasets(tx, [dataset.id]);
    await publish(tx, { topic: `game:${id}`, kind: "game" });
  });
}

export async function deleteGame(caller: Caller, id: string): Promise<void> {
  if (!mayDelete(caller, await getGameToRun(caller, id)))
    throw new ApiError(403, "game.owner.required");
  await eraseGame(id);
}
