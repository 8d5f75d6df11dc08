import { isDeepStrictEqual } from "node:util";
import { Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import type { SplitRatio } from "@/lib/domain/prices/split-ratio";
import { dayOf, type Day } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { MAX_ACTION_DAYS_AN_INSTRUMENT } from "./reader/limits";
import type { PriceDay } from "./reader/price-day";

export interface DayActions {
  dividend: DecimalText | null;
  split: SplitRatio | null;
}

const NONE: DayActions = { dividend: null, split: null };

export async function storedActions(tx: Db, instrumentKey: number): Promise<Map<Day, DayActions>> {
  const rows = await tx.datasetAction.findMany({ where: { instrumentKey } });
  return new Map(
    rows.map(({ date, dividend, splitNewShares: newShares, splitOldShares: oldShares }) => [
      dayOf(date.getTime()),
      {
        dividend: dividend && new Decimal(dividend.toFixed()).toString(),
        split: newShares && oldShares ? { newShares, oldShares } : null,
      },
    ]),
  );
}

/**
 * Takes from each day only what the file says of it, so that a file without dividends erases none.
 * Resolves to the first day that changed.
 */
export async function storeActions(
  tx: Db,
  instrumentKey: number,
  days: readonly Omit<PriceDay, "line">[],
): Promise<Day | null> {
  const actions = await storedActions(tx, instrumentKey);
  let firstChange: Day | null = null;
  for (const { day, dividend, split } of days) {
    const old = actions.get(day) ?? NONE;
    if (old === NONE && !dividend && !split) continue;
    const merged = {
      dividend: dividend === undefined ? old.dividend : dividend,
      split: split === undefined ? old.split : split,
    };
    if (isDeepStrictEqual(old, merged)) continue;
    firstChange ??= day;
    if (merged.dividend || merged.split) actions.set(day, merged);
    else actions.delete(day);
  }
  if (firstChange === null) return null;
  if (actions.size > MAX_ACTION_DAYS_AN_INSTRUMENT) {
    throw new ApiError(409, "dataset.quota.actions", {
      values: { max: MAX_ACTION_DAYS_AN_INSTRUMENT },
    });
  }
  await tx.datasetAction.deleteMany({ where: { instrumentKey } });
  await tx.datasetAction.createMany({
    data: [...actions].map(([day, { dividend, split }]) => ({
      instrumentKey,
      date: new Date(day),
      dividend,
      splitNewShares: split?.newShares,
      splitOldShares: split?.oldShares,
    })),
  });
  return firstChange;
}
