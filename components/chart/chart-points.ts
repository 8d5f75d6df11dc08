import type { BarResource } from "@/lib/contract/market";
import type { TransactionResource } from "@/lib/contract/transactions";
import type { TradeType } from "@/lib/domain/orders/order";
import { AVERAGE_LENGTHS } from "@/lib/domain/prices/chart-ranges";
import { movingAverage } from "@/lib/domain/prices/moving-average";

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
  const lines = AVERAGE_LENGTHS.map((length) => movingAverage(closes, length));
  return bars
    .map((bar, index) => ({
      bar,
      startMs: Date.parse(bar.date),
      averages: lines.map((line) => line[index] ?? null),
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
