import type { BarResource } from "@/lib/contract/market";
import type { TransactionResource } from "@/lib/contract/transactions";
import type { TradeType } from "@/lib/domain/order";
import { AVERAGE_LENGTHS } from "./chart-ranges";

export interface ChartPoint {
  bar: BarResource;
  startMs: number;
  /** One for each of AVERAGE_LENGTHS; null until there are enough bars. */
  averages: (number | null)[];
}

export interface TradeMark {
  startMs: number;
  type: TradeType;
}

/** The bars from `fromMs` on. The earlier ones only feed the averages. */
export function chartPoints(bars: readonly BarResource[], fromMs: number): ChartPoint[] {
  const closes = bars.map(({ close }) => Number(close));
  const averageAt = (index: number, length: number): number | null => {
    if (index + 1 < length) return null;
    return closes.slice(index + 1 - length, index + 1).reduce((sum, close) => sum + close) / length;
  };
  return bars
    .map((bar, index) => ({
      bar,
      startMs: Date.parse(bar.date),
      averages: AVERAGE_LENGTHS.map((length) => averageAt(index, length)),
    }))
    .filter(({ startMs }) => startMs >= fromMs);
}

/** One mark for each bar and side that was traded, oldest first. */
export function tradeMarks(
  points: readonly ChartPoint[],
  trades: readonly Pick<TransactionResource, "date" | "type">[],
): TradeMark[] {
  const marks = new Map<string, TradeMark>();
  for (const { date, type } of trades) {
    const timeMs = Date.parse(date);
    const point = points.findLast(({ startMs }) => startMs <= timeMs);
    if (point) marks.set(`${point.startMs} ${type}`, { startMs: point.startMs, type });
  }
  return [...marks.values()].sort((a, b) => a.startMs - b.startMs);
}
