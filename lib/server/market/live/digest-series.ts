import { Decimal } from "@/lib/domain/decimal";
import { flatBar } from "@/lib/domain/fill-rules";
import { inOrderOfEffect } from "@/lib/domain/history";
import type { Bar, CorporateAction, Ohlc } from "@/lib/domain/prices";
import { DAY_MS, dayOf, MINUTE_MS, startOfDay, type Day } from "@/lib/domain/time";
import { ProviderError, type ProviderSeries } from "../provider/provider";
import type { LiveState, LoggedEvent, LoggedPrice } from "./live-state";
import { completeUntil, hasDayEnded, localDay, pollDelayMs } from "./trading-hours";

/** A split or dividend that is first reported later than this is a mended record, not news. */
const LATEST_REPORT_MS = 5 * DAY_MS;
/** Providers now and then give pounds for pence. No real move is this large. */
const WILDEST_MOVE = 50;
const POLLS_UNTIL_STALE = 4;

export interface Poll {
  ticker: string;
  series: ProviderSeries;
  interval: "MINUTE_1" | "DAY";
  /** Whether orders or shorts need the prices that were made between two polls. */
  logsBars: boolean;
  askedMs: number;
  pollMs: number;
}

type DatedBar = Bar & { day: Day };

function closeBefore(day: Day, bars: readonly DatedBar[], before: LiveState | null): string | null {
  const bar = bars.findLast((candidate) => candidate.day < day);
  // The last quote of a day is its closing auction, which the last minute's bar may lack.
  if (before && before.day < day && (!bar || bar.day <= before.day) && before.isDayClosed)
    return before.prices.close;
  if (before?.day === day && before.closeBefore) return before.closeBefore;
  return bar?.close ?? (before && before.day < day ? before.prices.close : null);
}

/** An action counts once a price of its ex-date has come, so that the two never part. */
function newActions(
  { ticker, series }: Poll,
  day: Day,
  bars: readonly DatedBar[],
  before: LiveState | null,
): CorporateAction[] {
  const splits = series.splits.flatMap(
    ({ day: exDay, newShares, oldShares }): CorporateAction[] => {
      const previousClose = closeBefore(exDay, bars, before);
      return previousClose
        ? [
            {
              kind: "SPLIT",
              ticker,
              timeMs: startOfDay(exDay),
              newShares,
              oldShares,
              previousClose,
            },
          ]
        : [];
    },
  );
  const dividends = series.dividends.map(({ day: exDay, perShare }): CorporateAction => ({
    kind: "DIVIDEND",
    ticker,
    timeMs: startOfDay(exDay),
    perShare,
  }));
  const earliestMs = before ? startOfDay(before.day) - LATEST_REPORT_MS : -Infinity;
  const isKnown = ({ kind, timeMs }: CorporateAction): boolean =>
    before?.recentActions.some((known) => known.kind === kind && known.timeMs === timeMs) ?? false;
  return [...splits, ...dividends]
    .filter(
      (action) =>
        action.timeMs >= earliestMs && action.timeMs <= startOfDay(day) && !isKnown(action),
    )
    .sort(inOrderOfEffect);
}

function quoteAt(timeMs: number, price: string, closesDay: boolean): LoggedPrice {
  return { kind: "QUOTE", startMs: timeMs, timeMs, closesDay, prices: flatBar(price) };
}

/** A bar that began before the last logged price would tell part of the past a second time. */
function newPrices(
  poll: Poll,
  day: Day,
  bars: readonly DatedBar[],
  before: LiveState | null,
): [Day, LoggedPrice][] {
  const { latest } = poll.series;
  if (before && latest.timeMs <= before.timeMs) return [];
  const lengthMs = poll.interval === "DAY" ? DAY_MS : MINUTE_MS;
  const missed =
    before && poll.logsBars
      ? bars.filter(({ startMs }) => startMs > before.timeMs && startMs <= latest.timeMs)
      : [];
  return [
    ...missed.map(({ day: barDay, startMs, open, high, low, close }): [Day, LoggedPrice] => [
      barDay,
      {
        kind: "BAR",
        startMs,
        timeMs: Math.min(startMs + lengthMs - 1, latest.timeMs),
        closesDay: false,
        prices: { open, high, low, close },
      },
    ]),
    [day, quoteAt(latest.timeMs, latest.price, false)],
  ];
}

/** In the exchange's order: a day's prices, its close, the next day's actions, then that day's prices. */
function inSequence(
  prices: [Day, LoggedPrice][],
  actions: CorporateAction[],
  before: LiveState | null,
): LoggedEvent[] {
  const events: LoggedEvent[] = [];
  const pending = [...actions];
  let open =
    before && !before.isDayClosed
      ? { day: before.day, timeMs: before.timeMs, price: before.prices.close }
      : null;
  for (const [day, price] of prices) {
    if (open && open.day < day) events.push(quoteAt(open.timeMs, open.price, true));
    const due = pending.filter(({ timeMs }) => timeMs <= startOfDay(day)).length;
    events.push(...pending.splice(0, due), price);
    open = { day, timeMs: price.timeMs, price: price.prices.close };
  }
  return [...events, ...pending];
}

function pricesOfDay(last: string, bars: readonly Ohlc[]): Ohlc {
  const all = [...bars, flatBar(last)];
  return {
    open: bars[0]?.open ?? last,
    high: Decimal.max(...all.map(({ high }) => high)).toString(),
    low: Decimal.min(...all.map(({ low }) => low)).toString(),
    close: last,
  };
}

function requireContinuity(
  { series, askedMs }: Poll,
  before: LiveState | null,
  hasSplit: boolean,
): void {
  const move = before && !hasSplit ? Number(series.latest.price) / Number(before.prices.close) : 1;
  const isWild = move > WILDEST_MOVE || move < 1 / WILDEST_MOVE;
  // A price from the future would hide every real one until then.
  const isAhead = series.latest.timeMs > askedMs + 5 * MINUTE_MS;
  if (isWild || isAhead || (before && before.currency !== series.currency))
    throw new ProviderError("NO_PRICES");
}

/** What a provider's answer adds to the log, and the state that it leaves. */
export function digestSeries(
  poll: Poll,
  before: LiveState | null,
): { state: LiveState; events: LoggedEvent[] } {
  const { askedMs, pollMs } = poll;
  // One of a provider's servers may lag behind another. Time never runs backwards here.
  const lags = before !== null && poll.series.latest.timeMs <= before.timeMs;
  const series = lags
    ? { ...poll.series, latest: { price: before.prices.close, timeMs: before.timeMs } }
    : poll.series;
  const { name, kind, currency, timeZone, session, latest } = series;
  const day = localDay(latest.timeMs, timeZone);
  const bars = series.bars.map((bar) => ({
    ...bar,
    day: poll.interval === "DAY" ? dayOf(bar.startMs) : localDay(bar.startMs, timeZone),
  }));
  const actions = newActions({ ...poll, series }, day, bars, before);
  requireContinuity(
    { ...poll, series },
    before,
    actions.some((action) => action.kind === "SPLIT"),
  );

  const events = inSequence(newPrices({ ...poll, series }, day, bars, before), actions, before);
  const completeUntilMs = completeUntil(series, askedMs);
  const wasClosed = lags && before.isDayClosed;
  const isDayClosed = wasClosed || hasDayEnded(series, completeUntilMs);
  if (isDayClosed && !wasClosed) events.push(quoteAt(latest.timeMs, latest.price, true));
  const state = {
    name,
    kind,
    currency,
    timeZone,
    session,
    day,
    isDayClosed,
    completeUntilMs,
    prices: pricesOfDay(latest.price, [
      ...(before?.day === day ? [before.prices] : []),
      ...bars.filter((bar) => bar.day === day),
    ]),
    timeMs: latest.timeMs,
    closeBefore: closeBefore(day, bars, before),
    freshUntilMs:
      askedMs +
      pollDelayMs(session, askedMs, pollMs) +
      Math.max(POLLS_UNTIL_STALE * pollMs, MINUTE_MS),
    loggedFrom: before?.loggedFrom ?? bars[1]?.day ?? day,
    recentActions: [...(before?.recentActions ?? []), ...actions].filter(
      ({ timeMs }) => timeMs >= startOfDay(day) - 2 * LATEST_REPORT_MS,
    ),
  };
  return { state, events };
}
