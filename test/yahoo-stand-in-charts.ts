import { readFileSync } from "node:fs";
import path from "node:path";
import { clock } from "@/lib/server/1-runtime/process/clock";

const DAY_MS = 86_400_000;
const BAR_MS = {
  "1m": 60_000,
  "5m": 300_000,
  "15m": 900_000,
  "30m": 1_800_000,
  "1h": 3_600_000,
};
const SHARES_A_TRADE = 100;

const seconds = (timeMs) => Math.floor(timeMs / 1000);
const isWithin = ({ period1, period2 }, date) => date >= period1 && date < period2;

/** Keyed by date, and only those of the period. */
function eventsWithin(query, { splits, dividends }) {
  const keyed = (events) =>
    Object.fromEntries(
      events.filter(({ date }) => isWithin(query, date)).map((event) => [event.date, event]),
    );
  return { splits: keyed(splits), dividends: keyed(dividends) };
}

function splitEvent({ timeMs, numerator, denominator }) {
  return {
    date: seconds(timeMs),
    numerator,
    denominator,
    splitRatio: `${numerator}:${denominator}`,
  };
}

export function chartAnswer(chart) {
  return { status: 200, body: { chart: { result: [chart], error: null } } };
}

/** `file` is the name of a recording in the folder "yahoo" of REAL_DATA_DIR. */
export function readRecording(file) {
  const text = readFileSync(path.join(process.env.REAL_DATA_DIR, "yahoo", file), "utf8");
  const { request, response } = JSON.parse(text);
  return {
    ticker: decodeURIComponent(new URL(request.url).pathname.split("/").at(-1)),
    status: response.status,
    body: response.bodyJson ?? JSON.parse(response.body),
  };
}

export function recordedAnswer({ status, body, extraSplits }, query) {
  if (status !== 200) return { status, body };
  const [{ meta, timestamp = [], events, indicators }] = body.chart.result;
  const isKept = (_, index) =>
    meta.dataGranularity === query.interval && isWithin(query, timestamp[index]);
  const columns = Object.entries(indicators.quote[0]);
  return chartAnswer({
    meta,
    timestamp: timestamp.filter(isKept),
    events: eventsWithin(query, {
      splits: [...Object.values(events?.splits ?? {}), ...extraSplits.map(splitEvent)],
      dividends: Object.values(events?.dividends ?? {}),
    }),
    indicators: {
      quote: [Object.fromEntries(columns.map(([name, all]) => [name, all.filter(isKept)]))],
    },
  });
}

/** A day's bar is stamped with its first trade, which is on the right day in any time zone. */
function barsOf(trades, interval, timeZone) {
  const calendar = new Intl.DateTimeFormat("sv-SE", { timeZone });
  const bars = new Map();
  for (const { timeMs, price, volume } of trades) {
    const startMs = interval === "1d" ? timeMs : timeMs - (timeMs % BAR_MS[interval]);
    const key = interval === "1d" ? calendar.format(timeMs) : startMs;
    const bar = bars.get(key) ?? { startMs, open: price, high: price, low: price, volume: 0 };
    bars.set(key, {
      ...bar,
      high: Math.max(bar.high, price),
      low: Math.min(bar.low, price),
      close: price,
      volume: bar.volume + volume,
    });
  }
  return [...bars.values()];
}

function metaOf({ ticker, currency, name, instrumentType, timeZone, session }, last) {
  const midnightMs = clock.nowMs() - (clock.nowMs() % DAY_MS);
  const { startMs, endMs } = session ?? { startMs: midnightMs, endMs: midnightMs + DAY_MS };
  return {
    symbol: ticker,
    currency,
    longName: name,
    instrumentType,
    exchangeTimezoneName: timeZone,
    regularMarketPrice: last?.price,
    regularMarketTime: last && seconds(last.timeMs),
    currentTradingPeriod: { regular: { start: seconds(startMs), end: seconds(endMs) } },
  };
}

/** Trades and splits scripted for a later time stay hidden until it comes. */
export function scriptedAnswer(script, query) {
  const hasCome = ({ timeMs }) => timeMs <= clock.nowMs();
  const factorAt = (timeMs) =>
    script.splits
      .filter((split) => hasCome(split) && split.timeMs > timeMs && !script.unrestated)
      .reduce((factor, { numerator, denominator }) => (factor * numerator) / denominator, 1);
  const trades = script.trades
    .filter(hasCome)
    .sort((a, b) => a.timeMs - b.timeMs)
    .map(({ timeMs, price }) => ({
      timeMs,
      price: price / factorAt(timeMs),
      volume: Math.round(SHARES_A_TRADE * factorAt(timeMs)),
    }));
  const last = trades.at(-1);
  const asked = trades.filter(({ timeMs }) => isWithin(query, seconds(timeMs)));
  const bars = barsOf(asked, script.sends?.[query.interval] ?? query.interval, script.timeZone);
  if (query.interval !== "1d" && bars.length > 0) {
    const { timeMs, price } = last;
    bars.push({ startMs: timeMs, open: price, high: price, low: price, close: price, volume: 0 });
  }
  const column = (name) => [name, bars.map((bar) => Math.fround(bar[name]))];
  return chartAnswer({
    meta: metaOf(script, last),
    timestamp: bars.map(({ startMs }) => seconds(startMs)),
    events: eventsWithin(query, {
      splits: script.splits.filter(hasCome).map(splitEvent),
      dividends: script.dividends.map(({ timeMs, amount, currency }) => ({
        currency,
        date: seconds(timeMs),
        amount: Number((amount / factorAt(timeMs)).toFixed(6)),
      })),
    }),
    indicators: {
      quote: [Object.fromEntries(["open", "high", "low", "close", "volume"].map(column))],
    },
  });
}
