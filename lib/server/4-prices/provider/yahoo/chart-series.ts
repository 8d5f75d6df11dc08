import { normalizePriceCurrency } from "@/lib/domain/money/currency";
import { Decimal, ONE } from "@/lib/domain/money/decimal";
import type { Bar } from "@/lib/domain/prices/prices";
import { splitRatioOf } from "@/lib/domain/prices/split-ratio";
import { findUnrestatedSplits } from "@/lib/domain/series/listed-splits";
import { SECOND_MS, type Day } from "@/lib/domain/time/time";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { ProviderError, type ProviderSeries, type SeriesRequest } from "../../feed/provider";
import { seriesDaysOf } from "../../feed/series-days";
import type { Chart } from "./chart-reply";
import { dailyRows, intradayRows, pricedRows, type ChartRow } from "./chart-rows";
import { exchangeDays, type ExchangeDays } from "./exchange-days";
import { priceOfItsDay, volumeOfItsDay } from "./figures";
import { INTERVALS } from "./intervals";

const MAX_NAME_LENGTH = 100;
const KINDS = new Map<string, ProviderSeries["kind"]>([
  ["EQUITY", "STOCK"],
  ["ETF", "FUND"],
  ["MUTUALFUND", "FUND"],
  ["INDEX", "INDEX"],
  ["CURRENCY", "CURRENCY"],
]);

/** What it takes to turn Yahoo's figures back into those of their day. */
interface Reading {
  days: ExchangeDays;
  /** How many shares one share of that day has since become. */
  factorOn: (day: Day) => Decimal;
  places: number;
}

function splitsOf({ events }: Chart, days: ExchangeDays): ProviderSeries["splits"] {
  const byDay = new Map<Day, ProviderSeries["splits"][number]>();
  for (const { date, numerator, denominator } of Object.values(events?.splits ?? {})) {
    const ratio = splitRatioOf(new Decimal(numerator).div(denominator));
    // Without the ratio every earlier price would be wrong.
    if (!ratio) throw new ProviderError("NO_PRICES");
    const day = days.ofStamp(date * SECOND_MS);
    if (ratio.newShares !== ratio.oldShares) byDay.set(day, { day, ...ratio });
  }
  return [...byDay.values()].sort((a, b) => a.day.localeCompare(b.day));
}

/** Yahoo restates earlier prices for a split as a rule, but now and then only lists it. */
function restatedSplits(
  splits: ProviderSeries["splits"],
  rows: readonly ChartRow[],
): ProviderSeries["splits"] {
  if (splits.length === 0) return splits;
  const bars = rows.map(({ day, open, high, low, close, volume }) => ({
    day,
    open: String(open),
    high: String(high),
    low: String(low),
    close: String(close),
    volume: String(volume),
  }));
  const unrestated = findUnrestatedSplits(seriesDaysOf(bars, { splits, dividends: [] }));
  return splits.filter(({ day }) => !unrestated.some((one) => one.day === day));
}

function dividendsOf({ events, meta }: Chart, reading: Reading): ProviderSeries["dividends"] {
  const byDay = new Map<Day, ProviderSeries["dividends"][number]>();
  for (const { date, amount, currency: spelling } of Object.values(events?.dividends ?? {})) {
    const day = reading.days.ofStamp(date * SECOND_MS);
    const perShare = priceOfItsDay(amount, reading.factorOn(day), reading.places);
    const currency = /^[a-z]{3}$/i.test(spelling ?? "") && normalizePriceCurrency(spelling ?? "");
    const isOther = currency && currency !== normalizePriceCurrency(meta.currency ?? "");
    if (perShare)
      byDay.set(day, { day, perShare: perShare.toString(), ...(isOther && { currency }) });
  }
  return [...byDay.values()].sort((a, b) => a.day.localeCompare(b.day));
}

function barOf(row: ChartRow, { factorOn, places }: Reading): Bar[] {
  const factor = factorOn(row.day);
  const [open, high, low, close] = [row.open, row.high, row.low, row.close].map((figure) =>
    priceOfItsDay(figure, factor, places),
  );
  if (!open || !high || !low || !close) return [];
  return [
    {
      startMs: row.startMs,
      open: open.toString(),
      high: Decimal.max(open, high, close).toString(),
      low: Decimal.min(open, low, close).toString(),
      close: close.toString(),
      volume: volumeOfItsDay(row.volume, factor),
    },
  ];
}

function latestOf(chart: Chart, { days, factorOn, places }: Reading): ProviderSeries["latest"] {
  const { regularMarketPrice: figure, regularMarketTime: seconds } = chart.meta;
  if (!figure || !seconds) throw new ProviderError("NO_PRICES");
  const timeMs = seconds * SECOND_MS;
  const factor = factorOn(days.at(timeMs));
  // Between a split and the first trade after it, only the bars tell whether this is restated yet.
  const close = factor.eq(ONE) ? undefined : pricedRows(chart).at(-1)?.close;
  const distance = (to: number): number => Math.abs(Math.log(figure / to));
  const isOfItsDay = close !== undefined && distance(close * factor.toNumber()) < distance(close);
  const price = priceOfItsDay(figure, isOfItsDay ? ONE : factor, places);
  if (!price) throw new ProviderError("NO_PRICES");
  return { price: price.toString(), timeMs };
}

function nameOf({ meta }: Chart, ticker: string): string {
  const name = (meta.longName ?? meta.shortName ?? "").replace(/[\s\p{Cc}]+/gu, " ").trim();
  return Array.from(name).slice(0, MAX_NAME_LENGTH).join("") || ticker;
}

export async function seriesOf(
  chart: Chart,
  { ticker, interval }: SeriesRequest,
): Promise<ProviderSeries> {
  const { currency, exchangeTimezoneName: timeZone, instrumentType } = chart.meta;
  if (!currency || !/^[a-z]{3}$/i.test(currency) || !timeZone) throw new ProviderError("NO_PRICES");
  const kind = KINDS.get(instrumentType ?? "") ?? "OTHER";
  const days = exchangeDays(timeZone);
  const splits = splitsOf(chart, days);
  const rows =
    interval === "DAY"
      ? dailyRows(chart, days)
      : intradayRows(chart, days, INTERVALS[interval].lengthMs);
  const restated = restatedSplits(splits, rows);
  const reading: Reading = {
    days,
    factorOn: (day) =>
      restated
        .filter((split) => split.day > day)
        .reduce((factor, split) => factor.times(split.newShares).div(split.oldShares), ONE),
    places: kind === "CURRENCY" ? 12 : 6,
  };
  const bars: Bar[] = [];
  await inSlices(rows, (row) => bars.push(...barOf(row, reading)));
  const hours = chart.meta.currentTradingPeriod?.regular;
  return {
    name: nameOf(chart, ticker),
    kind,
    currency: normalizePriceCurrency(currency),
    timeZone,
    latest: latestOf(chart, reading),
    session:
      hours && hours.start < hours.end
        ? { startMs: hours.start * SECOND_MS, endMs: hours.end * SECOND_MS }
        : null,
    bars,
    splits,
    dividends: dividendsOf(chart, reading),
  };
}
