import {
  economyMonthsOf,
  levelsOf,
  LONG_RUN_SERIES,
  type LongRunMonth,
  type LongRunSeries,
} from "@/lib/domain/history/long-run";
import type { EconomyMonth } from "@/lib/domain/economy/facts";
import { Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import { PRICE_PLACES } from "@/lib/domain/money/decimal-text";
import type { Day } from "@/lib/domain/time/time";
import { unreadable } from "@/lib/server/1-runtime/tables/findings";
import { MAX_PRICE } from "./numbers";

/** Below this, a price's 6 decimals hold fewer than three digits. */
const LEAST_LEVEL = 0.0001;

/** All that a dataset keeps of Shiller's file. */
export interface History {
  series: (LongRunSeries & { closes: { date: Day; close: DecimalText }[] })[];
  months: EconomyMonth[];
}

export function historyOf(months: readonly LongRunMonth[]): History {
  const series = LONG_RUN_SERIES.map((one) => {
    const levels = levelsOf(one, months);
    const closes = months.map(({ day: date }, at) => {
      const level = levels[at] ?? NaN;
      if (!(level >= LEAST_LEVEL && MAX_PRICE.gte(level)))
        throw unreadable("import.cause.history.range", { month: date.slice(0, 7) });
      return { date, close: new Decimal(level.toFixed(PRICE_PLACES)).toString() };
    });
    return { ...one, closes };
  });
  return { series, months: economyMonthsOf(months) };
}
