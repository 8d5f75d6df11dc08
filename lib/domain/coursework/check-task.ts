import { Decimal } from "../money/decimal";
import type { OrderKind } from "../orders/order";
import { dayNumber } from "../research/holder-closes";
import { DAY_MS } from "../time/time";
import { isBy, type Moment, type Stance } from "./stances";
import type { CheckedTerms, HoldingTerms } from "./task";

/** One that a player placed, filled or not. One whose trade was deleted is left out. */
export interface PlacedOrder extends Moment {
  kind: OrderKind;
  hasStopLoss: boolean;
  note: string | null;
}

/** What one portfolio has to show, oldest first. */
export interface Evidence {
  stances: readonly [Stance, ...Stance[]];
  orders: readonly PlacedOrder[];
  /** The start of the month in which its first plan was set. */
  planMs: number | null;
  /** The game's time, or that at which the portfolio was closed. */
  untilMs: number;
}

/** Null for no such date, and for a due date that has yet to come. */
export interface Bounds {
  opens: Required<Moment> | null;
  due: Required<Moment> | null;
}

export type Earned = "ON_TIME" | "LATE";

/** How far the portfolio has come, as it stands now. */
export interface Progress {
  have: number;
  need: number;
  /** Of `KEEP_BELOW_SHARE`: the largest position. */
  ticker?: string;
  /** Of `STAY_INVESTED`: the share that is invested, while it is too small. */
  percent?: number;
}

export interface Verdict {
  earned: Earned | null;
  progress: Progress;
}

interface Finding {
  /** When it was first met. */
  metAt: Moment | undefined;
  progress: Progress;
}

/** Many tasks ask the same of each stance, and a division of decimals is slow. */
function memoized<Value>(figureOf: (stance: Stance) => Value): (stance: Stance) => Value {
  const known = new WeakMap<Stance, Value>();
  return (stance) => {
    let value = known.get(stance);
    if (value === undefined) known.set(stance, (value = figureOf(stance)));
    return value;
  };
}

const largestShare = memoized(({ largest, longs, shorts, positionCount }) => {
  const whole = longs.plus(shorts);
  if (!largest || whole.lte(0)) return { have: positionCount > 0 ? 0 : 100 };
  // Up, so that a share that is just too large never reads as the limit itself.
  const share = largest.size.times(100).div(whole).toDecimalPlaces(1, Decimal.ROUND_UP);
  return { have: share.toNumber(), ticker: largest.ticker };
});

function holdingProgress(terms: HoldingTerms, stance: Stance): Progress {
  switch (terms.kind) {
    case "HOLD_POSITIONS":
      return { have: stance.positionCount, need: terms.count };
    case "HOLD_INDUSTRIES":
      return { have: stance.industryCount, need: terms.count };
    case "HOLD_FUND":
      return { have: Number(stance.holdsFund), need: 1 };
    case "HOLD_BONDS":
      return { have: Number(stance.holdsBonds), need: 1 };
    case "KEEP_BELOW_SHARE":
      return { ...largestShare(stance), need: terms.percent };
  }
}

function holds(terms: HoldingTerms, stance: Stance): boolean {
  if (terms.kind === "KEEP_BELOW_SHARE")
    return stance.positionCount > 0 && largestShare(stance).have <= terms.percent;
  const { have, need } = holdingProgress(terms, stance);
  return have >= need;
}

/** Beginning with the one that stood at the opening. */
function stancesSince({ stances }: Evidence, { opens }: Bounds): readonly Stance[] {
  return opens ? stances.slice(stances.findLastIndex((stance) => isBy(stance, opens))) : stances;
}

function presentOf({ stances }: Evidence): Stance {
  return stances.at(-1) ?? stances[0];
}

const investedPercent = memoized(({ longs, shorts, cash }) => {
  if (longs.isZero()) return 0;
  const whole = Decimal.max(longs, cash.plus(longs).minus(shorts));
  return longs.times(100).div(whole).toDecimalPlaces(1, Decimal.ROUND_DOWN).toNumber();
});

/** Only the end of each day counts, so that selling one thing to buy another breaks no run. */
function findRun(percent: number, days: number, evidence: Evidence, bounds: Bounds): Finding {
  const stances = stancesSince(evidence, bounds);
  const firstDay = dayNumber(bounds.opens?.timeMs ?? -Infinity);
  const dayOfStance = (at: number): number =>
    Math.max(dayNumber(stances[at]?.timeMs ?? evidence.untilMs), firstDay);
  let since: number | null = null;
  for (const [at, stance] of stances.entries()) {
    const [day, nextDay] = [dayOfStance(at), dayOfStance(at + 1)];
    if (day === nextDay && at < stances.length - 1) continue;
    since = investedPercent(stance) >= percent ? (since ?? day) : null;
    if (since !== null && nextDay - since >= days)
      return { metAt: { timeMs: (since + days) * DAY_MS }, progress: { have: days, need: days } };
  }
  const progress =
    since === null
      ? { have: 0, need: days, percent: investedPercent(presentOf(evidence)) }
      : { have: dayOfStance(stances.length) - since, need: days };
  return { metAt: undefined, progress };
}

function findOrders(
  need: number,
  counts: (order: PlacedOrder) => boolean,
  { orders }: Evidence,
  { opens }: Bounds,
): Finding {
  const found = orders.filter((order) => !(opens && isBy(order, opens)) && counts(order));
  return { metAt: found[need - 1], progress: { have: found.length, need } };
}

/** The same words twice are one reason, and spaces make none longer. */
function isNewReason(length: number): (order: PlacedOrder) => boolean {
  const seen = new Set<string>();
  return ({ note }) => {
    if (note === null || note.length < length) return false;
    const words = note.normalize().trim().replace(/\s+/g, " ").toLowerCase();
    return Array.from(words).length >= length && !seen.has(words) && Boolean(seen.add(words));
  };
}

const isLimit = ({ kind }: PlacedOrder): boolean => kind === "LIMIT" || kind === "STOP_LIMIT";
const isStop = ({ kind, hasStopLoss }: PlacedOrder): boolean =>
  hasStopLoss || (kind !== "MARKET" && kind !== "LIMIT");

function find(terms: CheckedTerms, evidence: Evidence, bounds: Bounds): Finding {
  switch (terms.kind) {
    case "STAY_INVESTED":
      return findRun(terms.percent, terms.days, evidence, bounds);
    case "USE_LIMIT_ORDER":
      return findOrders(1, isLimit, evidence, bounds);
    case "USE_STOP_ORDER":
      return findOrders(1, isStop, evidence, bounds);
    case "GIVE_REASONS":
      return findOrders(terms.count, isNewReason(terms.length), evidence, bounds);
    case "SET_PLAN": {
      const metAt = evidence.planMs === null ? undefined : { timeMs: evidence.planMs };
      return { metAt, progress: { have: metAt ? 1 : 0, need: 1 } };
    }
    default:
      return {
        metAt: stancesSince(evidence, bounds).find((stance) => holds(terms, stance)),
        progress: holdingProgress(terms, presentOf(evidence)),
      };
  }
}

/** It reads the whole history, so the verdict is the same whenever it is asked for. */
export function checkTask(terms: CheckedTerms, evidence: Evidence, bounds: Bounds): Verdict {
  const { metAt, progress } = find(terms, evidence, bounds);
  if (!metAt) return { earned: null, progress };
  return { earned: bounds.due && !isBy(metAt, bounds.due) ? "LATE" : "ON_TIME", progress };
}
