import type { DecimalText } from "@/lib/domain/money/decimal";
import type { Bar, CorporateAction, Ohlc } from "@/lib/domain/prices/prices";
import type { SeriesDay } from "@/lib/domain/series/series-day";
import type { Day } from "@/lib/domain/time/time";
import type { BriefDoubt } from "../feed/doubt-text";
import type { ProviderSeries } from "../feed/provider";

/** All that is known of a ticker since its last good poll. Days are the exchange's. */
export interface LiveState extends Pick<
  ProviderSeries,
  "name" | "kind" | "currency" | "timeZone" | "session"
> {
  /** The day of the last price, and that day's prices so far. */
  day: Day;
  prices: Ohlc;
  /** The exchange's timestamp of the last price. */
  timeMs: number;
  /** The last one-minute bar as it then stood, so that what it gains later can be told apart. */
  lastBar: Bar | null;
  /** When a price of `day` was first seen. */
  daySeenMs: number;
  /** The close before `day`, at the price of its own day. */
  closeBefore: DecimalText | null;
  /** Whether the log already says that `day` has closed. */
  isDayClosed: boolean;
  /** Every price made up to this time is in the log. While the exchange is shut it lies ahead. */
  completeUntilMs: number;
  /** With no good poll by then, the price is stale. */
  freshUntilMs: number;
  /** The log holds the splits and dividends from this day on. */
  loggedFrom: Day;
  /** The latest of them, so that none is logged twice. */
  recentActions: CorporateAction[];
  /** The last days' closes and reported actions. Release 0.1.0 stored neither these nor doubts. */
  recentDays?: SeriesDay[];
  /** What was lately repaired or kept out of the log, for admins to see. */
  doubts?: BriefDoubt[];
}

/** A step of one ticker, before the log has given it the time at which it became known. */
export interface LoggedPrice {
  kind: "QUOTE" | "BAR";
  startMs: number;
  timeMs: number;
  closesDay: boolean;
  prices: Ohlc;
}

export type LoggedEvent = LoggedPrice | CorporateAction;

export function isAction(event: LoggedEvent): event is CorporateAction {
  return "ticker" in event;
}
