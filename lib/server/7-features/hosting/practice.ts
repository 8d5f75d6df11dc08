import type { PracticeLesson } from "@/lib/contract/games";
import type { NewGame } from "@/lib/contract/new-game";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { withMutex } from "@/lib/server/1-runtime/concurrency/mutex";
import { db, inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import { heavyWork } from "@/lib/server/1-runtime/limits/heavy-work";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getGame, type Game } from "@/lib/server/3-games/game";
import {
  countGeneration,
  drawTemporaryEconomy,
} from "@/lib/server/4-prices/datasets/generate-dataset";
import { lockQuota } from "@/lib/server/4-prices/datasets/import-guards";
import { findHistory, startYearsOf } from "@/lib/server/4-prices/history/eras";
import { eraseGame, insertGame, rulesToStore } from "./host-game";
import { practiceForm } from "./practice-lessons";
import { replaySetupFor, wholeSpanOf, type ReplaySetup } from "./replay-setup";

const KEPT_PRACTICE_GAMES = 5;

interface Practice {
  game: Game;
  isNew: boolean;
}

type World = Omit<ReplaySetup, "execution">;

/**
 * Practice games share their economies, so that a whole school stores a few and not one each. A
 * player goes through them from the oldest on, and so meets none of their kept games' again.
 */
async function nextEconomyFor(tx: Db, hostId: string, form: NewGame): Promise<World | undefined> {
  // Of the two lessons, only thirty years has an income.
  const hasIncome = Boolean(form.income);
  const [next] = await tx.$queryRaw<{ id: string }[]>`
    SELECT d.id FROM "Dataset" d
    WHERE d.temporary
      AND EXISTS (SELECT FROM "Game"
                  WHERE "datasetId" = d.id AND practice AND currency::text = ${form.currency}
                    AND (income IS NOT NULL) = ${hasIncome})
      AND d."createdAt" > ALL (
        SELECT played."createdAt" FROM "Game" g JOIN "Dataset" played ON played.id = g."datasetId"
        WHERE g."hostId" = ${hostId} AND g.practice AND played.temporary
          AND (g.income IS NOT NULL) = ${hasIncome})
    ORDER BY d."createdAt" LIMIT 1 FOR KEY SHARE OF d`;
  return next && wholeSpanOf(tx, next.id);
}

/** Undefined if a game is needed and `worldIn` has no prices for it. */
function resumeOrStart<Found extends World | undefined>(
  hostId: string,
  form: NewGame,
  worldIn: (tx: Db) => Found | Promise<Found>,
): Promise<Practice | Exclude<Found, World>> {
  return inTransaction(async (tx) => {
    await lockQuota(tx, hostId);
    const income = form.income ? { not: null } : null;
    const where = { hostId, practice: true, ended: false, income };
    const unfinished = await tx.game.findFirst({ where, select: { id: true } });
    if (unfinished) return { game: await getGame(unfinished.id, tx), isNew: false };
    const world = await worldIn(tx);
    if (world === undefined) return world as Exclude<Found, World>;
    const data = { ...rulesToStore(form), ...world, practice: true };
    return { game: await insertGame(tx, hostId, data, true), isNew: true };
  });
}

async function eraseOldPractice(hostId: string): Promise<void> {
  const old = await db().game.findMany({
    where: { hostId, practice: true },
    // An unfinished game of the other lesson stays, however old.
    orderBy: [{ ended: "asc" }, { createdAt: "desc" }],
    skip: KEPT_PRACTICE_GAMES,
    select: { id: true },
  });
  for (const { id } of old) {
    await eraseGame(id).catch((error: unknown) => {
      // Its player has just deleted it.
      if (!(error instanceof ApiError && error.status === 404)) throw error;
    });
  }
}

async function onEconomy(caller: Caller, form: NewGame): Promise<Practice> {
  const { id } = caller;
  const { currency, newEconomy } = form;
  const onShared = (): Promise<Practice | undefined> =>
    resumeOrStart(id, form, (tx) => nextEconomyFor(tx, id, form));
  const onNew = async (): Promise<Practice> => {
    await countGeneration(caller);
    const store = await drawTemporaryEconomy({ ...newEconomy, currency });
    return resumeOrStart(id, form, async (tx) => wholeSpanOf(tx, await store(tx)));
  };
  // When a class presses at once, the first draws an economy and the others then find it.
  return (
    (await onShared()) ??
    heavyWork(id, () =>
      withMutex(`practice in ${currency}`, async () => (await onShared()) ?? onNew()),
    )
  );
}

/** Undefined where the install has no real history. */
async function onEra(caller: Caller, form: NewGame): Promise<Practice | undefined> {
  const history = await findHistory(caller);
  if (!history || !startYearsOf(history)) return undefined;
  const era = await replaySetupFor(caller, { ...form, era: {} });
  return resumeOrStart(caller.id, form, () => era);
}

export async function practise(
  caller: Caller,
  lesson: PracticeLesson,
  t: Translator,
): Promise<Practice> {
  const { currency } = await db().user.findUniqueOrThrow({
    where: { id: caller.id },
    select: { currency: true },
  });
  const form = practiceForm(lesson, currency, t);
  const inHistory = lesson === "THIRTY_YEARS" ? await onEra(caller, form) : undefined;
  const practice = inHistory ?? (await onEconomy(caller, form));
  if (practice.isNew) await eraseOldPractice(caller.id);
  return practice;
}
