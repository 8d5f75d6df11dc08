import { endOfDay, type Day } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import type { LockedDataset } from "./dataset-lock";
import { MAX_STORED_ROWS_A_USER } from "./limits";

/** Held to the end of the transaction, so that two requests cannot both take the last room. */
export async function lockQuota(tx: Db, ownerId: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('dataset quota'), hashtext(${ownerId}))`;
}

/** One label speaks for a whole dataset, so made-up prices and real history each stay alone. */
export function checkTakesOtherSeries({ generated, realHistory }: LockedDataset): void {
  if (generated) throw new ApiError(409, "dataset.generated");
  if (realHistory) throw new ApiError(409, "history.whole");
}

/** Rows count against the dataset's owner, whoever imports them. */
export async function checkRoomFor(
  { tx, id, ownerId }: LockedDataset,
  newRows: number,
): Promise<void> {
  if (newRows <= 0) return;
  if (ownerId !== null) await lockQuota(tx, ownerId);
  const where = { dataset: ownerId === null ? { id } : { ownerId } };
  const bars = await tx.datasetInstrument.aggregate({ where, _sum: { barCount: true } });
  const originals = await tx.datasetOriginal.count({ where: { instrument: where } });
  const stored = (bars._sum.barCount ?? 0) + originals + (await tx.datasetRate.count({ where }));
  if (stored + newRows > MAX_STORED_ROWS_A_USER) {
    throw new ApiError(409, "dataset.quota.rows", {
      values: { max: MAX_STORED_ROWS_A_USER, stored, newRows },
    });
  }
}

/** What a game has played must stay as it was, or its trades would rest on prices that never were. */
export function checkNotPlayed(
  { playedUntil, withheldUntil }: LockedDataset,
  series: string,
  { figures, withholding = null }: { figures: Day | null; withholding?: Day | null },
  refusal: "import.days.played" | "doubt.days.played" = "import.days.played",
): void {
  for (const [day, clock] of [
    [figures, playedUntil],
    [withholding, withheldUntil],
  ]) {
    if (!day || !clock || day > clock) continue;
    throw new ApiError(409, refusal, {
      values: { series, date: { timeMs: endOfDay(day) }, clock: { timeMs: endOfDay(clock) } },
    });
  }
}
