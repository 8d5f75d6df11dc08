import { MINUTE_MS, SECOND_MS, startOfDay, type Day } from "@/lib/domain/time/time";
import type { Chart } from "./chart-reply";
import type { ExchangeDays } from "./exchange-days";

/** A bar as Yahoo gives it: in floats, and restated for later splits. */
export interface ChartRow {
  startMs: number;
  day: Day;
  open: number;
  high: number;
  low: number;
  close: number;
  volume: number;
}
type StampedRow = Omit<ChartRow, "day">;

/** Those with a close, oldest first. */
export function pricedRows({ timestamp, indicators }: Chart): StampedRow[] {
  const quote = indicators?.quote[0];
  const rows = (timestamp ?? []).flatMap((seconds, index) => {
    const positive = (name: "open" | "high" | "low" | "close" | "volume"): number | null => {
      const figure = quote?.[name]?.[index] ?? 0;
      return figure > 0 ? figure : null;
    };
    const close = positive("close");
    if (close === null) return [];
    const open = positive("open") ?? close;
    return {
      startMs: seconds * SECOND_MS,
      open,
      high: Math.max(open, close, positive("high") ?? close),
      low: Math.min(open, close, positive("low") ?? close),
      close,
      volume: positive("volume") ?? 0,
    };
  });
  return rows.sort((a, b) => a.startMs - b.startMs);
}

/** The later row repeats or continues the earlier, so their volumes are not added. */
function joined(earlier: ChartRow, later: StampedRow): ChartRow {
  return {
    ...earlier,
    high: Math.max(earlier.high, later.high),
    low: Math.min(earlier.low, later.low),
    close: later.close,
    volume: Math.max(earlier.volume, later.volume),
  };
}

function onePerStart(rows: readonly ChartRow[]): ChartRow[] {
  const byStart = new Map<number, ChartRow>();
  for (const row of rows) {
    const earlier = byStart.get(row.startMs);
    byStart.set(row.startMs, earlier ? joined(earlier, row) : row);
  }
  return [...byStart.values()].sort((a, b) => a.startMs - b.startMs);
}

/** Yahoo often gives the last day twice: stamped at its open, and at its last trade. */
export function dailyRows(chart: Chart, days: ExchangeDays): ChartRow[] {
  return onePerStart(
    pricedRows(chart).map((row) => {
      const isLastTrade = row.startMs === (chart.meta.regularMarketTime ?? 0) * SECOND_MS;
      const day = isLastTrade ? days.at(row.startMs) : days.ofStamp(row.startMs);
      return { ...row, day, startMs: startOfDay(day) };
    }),
  );
}

/** Yahoo appends the last trade as if it were a bar. */
function isLiveTick(row: StampedRow, { meta }: Chart): boolean {
  const distanceMs = Math.abs((meta.regularMarketTime ?? 0) * SECOND_MS - row.startMs);
  const isOnePrice = row.high === row.low && row.volume === 0;
  return row.startMs % MINUTE_MS !== 0 || (isOnePrice && distanceMs < MINUTE_MS);
}

/** Rows that are shorter than a bar are combined. */
function inBarsOf(barMs: number, rows: readonly ChartRow[]): ChartRow[] {
  const bars: ChartRow[] = [];
  for (const row of rows) {
    const last = bars.at(-1);
    if (last?.day !== row.day || row.startMs >= last.startMs + barMs) bars.push(row);
    else bars[bars.length - 1] = { ...joined(last, row), volume: last.volume + row.volume };
  }
  return bars;
}

export function intradayRows(chart: Chart, days: ExchangeDays, barMs: number): ChartRow[] {
  const priced = pricedRows(chart);
  const last = priced.at(-1);
  const tick = last && isLiveTick(last, chart) ? priced.pop() : undefined;
  const hours = chart.meta.tradingPeriods?.flat() ?? [];
  const isRegular = ({ startMs }: StampedRow): boolean =>
    hours.length === 0 ||
    hours.some(({ start, end }) => startMs >= start * SECOND_MS && startMs < end * SECOND_MS);
  const rows = inBarsOf(
    barMs,
    onePerStart(priced.filter(isRegular).map((row) => ({ ...row, day: days.at(row.startMs) }))),
  );
  const open = rows.at(-1);
  return tick && open && tick.startMs < open.startMs + barMs
    ? rows.with(-1, joined(open, tick))
    : rows;
}
