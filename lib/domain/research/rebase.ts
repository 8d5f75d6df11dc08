import type { DecimalText } from "../money/decimal";
import type { Day } from "../time/time";

/**
 * Each series as its change in percent since one day: `from`, or the first day of the youngest
 * series if that is later. One without a close on that day starts from its last before it.
 */
export function rebase(
  series: readonly (readonly { date: Day; close: DecimalText }[])[],
  from: Day,
): { date: Day; percent: number }[][] {
  const firstDays = series.flatMap((bars) => bars.find(({ date }) => date >= from)?.date ?? []);
  const start = firstDays.sort().at(-1) ?? from;
  return series.map((bars) => {
    const base = bars.findLast(({ date }) => date <= start);
    const later = bars.filter(({ date }) => date > start);
    if (!base || (base.date < start && later.length === 0)) return [];
    return [{ date: start, close: base.close }, ...later].map(({ date, close }) => ({
      date,
      percent: (Number(close) / Number(base.close) - 1) * 100,
    }));
  });
}
