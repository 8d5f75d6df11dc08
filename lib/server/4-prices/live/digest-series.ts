import type { CorporateAction } from "@/lib/domain/prices/prices";
import { sizeOf } from "@/lib/domain/series/series-day";
import { MINUTE_MS, startOfDay, type Day } from "@/lib/domain/time/time";
import { ProviderError } from "../feed/provider";
import type { LiveState, LoggedEvent, LoggedPrice } from "./live-state";
import { closeBefore, LATEST_REPORT_MS, newActions } from "./new-actions";
import { newPrices, quoteAt, rangeOf } from "./new-prices";
import { datedBars, type Poll } from "./poll";
import { completeUntil, hasDayEnded, localDay, pollDelayMs } from "./trading-hours";

/** Providers now and then give pounds for pence. No real move is this large. */
const WILDEST_MOVE = 50;
const POLLS_UNTIL_STALE = 4;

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

function requireContinuity(
  { series, askedMs }: Poll,
  before: LiveState | null,
  actions: readonly CorporateAction[],
): void {
  const move = before ? Math.log(Number(series.latest.price) / Number(before.prices.close)) : 0;
  const due = actions.reduce((sum, one) => sum + (one.kind === "SPLIT" ? sizeOf(one) : 0), 0);
  // A split that is listed late has had its jump already.
  const isWild = Math.min(Math.abs(move), Math.abs(move + due)) > Math.log(WILDEST_MOVE);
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
  const bars = datedBars(series, poll.interval);
  const actions = newActions({ ...poll, series }, day, bars, before);
  requireContinuity({ ...poll, series }, before, actions);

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
    prices: rangeOf(latest.price, [
      ...(before?.day === day ? [before.prices] : []),
      ...bars.filter((bar) => bar.day === day),
    ]),
    timeMs: latest.timeMs,
    lastBar: lags
      ? before.lastBar
      : poll.interval === "MINUTE_1"
        ? (series.bars.at(-1) ?? null)
        : null,
    daySeenMs: before?.day === day ? before.daySeenMs : askedMs,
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
