import { inOrderOfEffect } from "@/lib/domain/ledger/history";
import type { CorporateAction } from "@/lib/domain/prices/prices";
import { closeAfter, isLargePayout } from "@/lib/domain/prices/restate";
import { DAY_MS, startOfDay, type Day } from "@/lib/domain/time/time";
import type { LiveState } from "./live-state";
import type { DatedBar, Poll } from "./poll";
import { localMidnight } from "./trading-hours";

/** A split or dividend that is first reported later than this is a mended record, not news. */
export const LATEST_REPORT_MS = 5 * DAY_MS;
/** Over a weekend, but less than the week at which some funds pay. */
const FURTHEST_DIVIDEND_MOVE_MS = 3 * DAY_MS;

export function closeBefore(
  day: Day,
  bars: readonly DatedBar[],
  before: LiveState | null,
): string | null {
  const bar = bars.findLast((candidate) => candidate.day < day);
  const seen = before?.recentDays?.findLast((entry) => entry.bar && entry.day < day)?.bar;
  // The last quote of a day is its closing auction, which the last minute's bar may lack.
  if (before && before.day < day && (!bar || bar.day <= before.day) && before.isDayClosed)
    return before.prices.close;
  if (before?.day === day && before.closeBefore) return before.closeBefore;
  return bar?.close ?? (before && before.day < day ? before.prices.close : (seen?.close ?? null));
}

/** Since when new orders allow for a split or a payout. Undefined if no price has shown it yet. */
function quotedFrom(
  exDay: Day,
  exMs: number,
  { logsBars }: Poll,
  before: LiveState | null,
): number | undefined {
  if (!before || !logsBars) return 0;
  if (before.day < exDay) return undefined;
  return before.day === exDay ? before.daySeenMs : exMs + DAY_MS / 2;
}

/** A provider may move an action to another day, where it must not count again. */
function isSame(a: CorporateAction, b: CorporateAction): boolean {
  if (a.kind === b.kind && a.timeMs === b.timeMs) return true;
  if (a.kind === "SPLIT" && b.kind === "SPLIT")
    return a.newShares * b.oldShares === b.newShares * a.oldShares;
  const isClose = Math.abs(a.timeMs - b.timeMs) <= FURTHEST_DIVIDEND_MOVE_MS;
  return a.kind === "DIVIDEND" && b.kind === "DIVIDEND" && a.perShare === b.perShare && isClose;
}

/** An action counts once a price of its ex-date has come, so that the two never part. */
export function newActions(
  poll: Poll,
  day: Day,
  bars: readonly DatedBar[],
  before: LiveState | null,
): CorporateAction[] {
  const { ticker, series } = poll;
  const on = (exDay: Day): { ticker: string; timeMs: number; exMs: number } => ({
    ticker,
    timeMs: startOfDay(exDay),
    exMs: localMidnight(exDay, series.timeZone),
  });
  const splits = series.splits.flatMap(({ day: exDay, ...ratio }): CorporateAction[] => {
    const previousClose = closeBefore(exDay, bars, before);
    const quotedFromMs = quotedFrom(exDay, on(exDay).exMs, poll, before);
    return previousClose
      ? [{ kind: "SPLIT", ...on(exDay), ...ratio, previousClose, quotedFromMs }]
      : [];
  });
  const dividends = series.dividends.map(({ day: exDay, perShare }): CorporateAction => {
    const dividend = { kind: "DIVIDEND", ...on(exDay), perShare } as const;
    const close = closeBefore(exDay, bars, before);
    const sameDay = splits.filter(({ timeMs }) => timeMs === dividend.timeMs);
    if (!close || !isLargePayout(perShare, closeAfter(close, sameDay))) return dividend;
    const quotedFromMs = quotedFrom(exDay, dividend.exMs, poll, before);
    return { ...dividend, large: true, quotedFromMs };
  });
  const earliestMs = before ? startOfDay(before.day) - LATEST_REPORT_MS : -Infinity;
  const isKnown = (action: CorporateAction): boolean =>
    before?.recentActions.some((known) => isSame(known, action)) ?? false;
  return [...splits, ...dividends]
    .filter(
      (action) =>
        action.timeMs >= earliestMs && action.timeMs <= startOfDay(day) && !isKnown(action),
    )
    .sort(inOrderOfEffect);
}
