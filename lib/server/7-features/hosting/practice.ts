import type { Currency } from "@/lib/domain/money/currency";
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
import { eraseGame, insertGame } from "./host-game";
import { wholeSpanOf } from "./replay-setup";

const KEPT_PRACTICE_GAMES = 5;

const RULES = {
  feed: "REPLAY",
  practice: true,
  startingCash: "100000",
  allowFractions: true,
  allowLateJoin: false,
  allowComments: false,
  pauseAtBigNews: true,
  dayLengthMs: 5000,
} as const;

interface Practice {
  game: Game;
  isNew: boolean;
}

interface Learner {
  id: string;
  currency: Currency;
}

/**
 * Practice games share their economies, so that a whole school stores a few and not one each. A
 * player goes through them from the oldest on, and so meets none of their kept games' again.
 */
async function nextEconomyFor(tx: Db, { id, currency }: Learner): Promise<string | undefined> {
  const [next] = await tx.$queryRaw<{ id: string }[]>`
    SELECT d.id FROM "Dataset" d
    WHERE d.temporary
      AND EXISTS (SELECT FROM "Game"
                  WHERE "datasetId" = d.id AND practice AND currency::text = ${currency})
      AND d."createdAt" > ALL (
        SELECT played."createdAt" FROM "Game" g JOIN "Dataset" played ON played.id = g."datasetId"
        WHERE g."hostId" = ${id} AND g.practice)
    ORDER BY d."createdAt" LIMIT 1 FOR KEY SHARE OF d`;
  return next?.id;
}

/** Undefined if a game is needed and `economyIn` has no economy for it. */
function resumeOrStart<Id extends string | undefined>(
  { id: hostId, currency }: Learner,
  name: string,
  economyIn: (tx: Db) => Promise<Id>,
): Promise<Practice | Exclude<Id, string>> {
  return inTransaction(async (tx) => {
    await lockQuota(tx, hostId);
    const where = { hostId, practice: true, ended: false };
    const unfinished = await tx.game.findFirst({ where, select: { id: true } });
    if (unfinished) return { game: await getGame(unfinished.id, tx), isNew: false };
    const datasetId = await economyIn(tx);
    if (datasetId === undefined) return datasetId as Exclude<Id, string>;
    const data = { ...RULES, ...(await wholeSpanOf(tx, datasetId)), name, currency };
    return { game: await insertGame(tx, hostId, data, true), isNew: true };
  });
}

async function eraseOldPractice(hostId: string): Promise<void> {
  const old = await db().game.findMany({
    where: { hostId, practice: true },
    orderBy: { createdAt: "desc" },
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

export async function practise(caller: Caller, t: Translator): Promise<Practice> {
  const learner = await db().user.findUniqueOrThrow({
    where: { id: caller.id },
    select: { id: true, currency: true },
  });
  const { currency } = learner;
  const name = t("game.practice");
  const onShared = (): Promise<Practice | undefined> =>
    resumeOrStart(learner, name, (tx) => nextEconomyFor(tx, learner));
  const onNew = async (): Promise<Practice> => {
    await countGeneration(caller);
    return resumeOrStart(learner, name, await drawTemporaryEconomy({ currency }));
  };
  // When a class presses at once, the first draws an economy and the others then find it.
  const practice =
    (await onShared()) ??
    (await heavyWork(caller.id, () =>
      withMutex(`practice in ${currency}`, async () => (await onShared()) ?? onNew()),
    ));
  if (practice.isNew) await eraseOldPractice(caller.id);
  return practice;
}
