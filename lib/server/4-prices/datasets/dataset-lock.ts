import type { Day } from "@/lib/domain/time/time";
import { withMutex } from "@/lib/server/1-runtime/concurrency/mutex";
import { inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import { datasetNotFound } from "./dataset-access";

export interface LockedDataset {
  tx: Db;
  id: string;
  ownerId: string | null;
  generated: boolean;
  realHistory: boolean;
  /** The furthest that the clock of a game on it has come. Null if it has no game. */
  playedUntil: Day | null;
  /** The same, of the games that do not pay doubtful dividends. */
  withheldUntil: Day | null;
}

type Clocks = Pick<LockedDataset, "playedUntil" | "withheldUntil">;

async function lockGames(tx: Db, datasetId: string): Promise<Clocks> {
  const [clocks] = await tx.$queryRaw<Clocks[]>`
    SELECT max(day) AS "playedUntil", max(day) FILTER (WHERE NOT pays) AS "withheldUntil" FROM (
      SELECT to_char("clockDate" - "dayShift", 'YYYY-MM-DD') AS day, "paysDoubtfulDividends" AS pays
      FROM "Game" WHERE "datasetId" = ${datasetId} ORDER BY id FOR SHARE) games`;
  return clocks ?? { playedUntil: null, withheldUntil: null };
}

/** A dataset that `tx` has just made needs no lock, as nobody else can see it yet. */
export function newDataset(
  tx: Db,
  { id, ownerId }: Pick<LockedDataset, "id" | "ownerId">,
): LockedDataset {
  const noGames = { playedUntil: null, withheldUntil: null };
  return { tx, id, ownerId, generated: false, realHistory: false, ...noGames };
}

/** Changes a dataset as one step, during which no game on it can begin or move its clock. */
export function changeDataset<T>(
  id: string,
  change: (dataset: LockedDataset) => Promise<T>,
): Promise<T> {
  return withMutex(`dataset ${id}`, () =>
    inTransaction(async (tx) => {
      // Games first, as in every other transaction that locks both.
      await lockGames(tx, id);
      const [dataset] = await tx.$queryRaw<Pick<LockedDataset, "ownerId" | "generated">[]>`
        SELECT "ownerId", generated FROM "Dataset" WHERE id = ${id} FOR UPDATE`;
      if (!dataset) throw datasetNotFound();
      // Again, because a game may have begun in between.
      const clocks = await lockGames(tx, id);
      await tx.dataset.update({ where: { id }, data: { revision: { increment: 1 } } });
      const realHistory = (await tx.datasetHistory.count({ where: { datasetId: id } })) > 0;
      return change({ tx, id, ...dataset, realHistory, ...clocks });
    }),
  );
}
