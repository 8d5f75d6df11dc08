import type { Posting } from "../ledger/ledger";
import { NO_POSITION, type Position } from "../ledger/position";
import { ZERO, type Decimal } from "../money/decimal";

/** A paused replay has many moments at one game time, which only the wall clock tells apart. */
export interface Moment {
  timeMs: number;
  /** Left out for what a step of the clock did. */
  wallMs?: number;
}

export function isBy(event: Moment, limit: Required<Moment>): boolean {
  if (event.timeMs !== limit.timeMs) return event.timeMs < limit.timeMs;
  return event.wallMs === undefined || event.wallMs <= limit.wallMs;
}

export interface HeldKind {
  industryId: string | null;
  isFund: boolean;
  isBroadFund: boolean;
  isBonds: boolean;
  /** It is no position. What it cost counts as cash, so that it neither is invested nor makes the rest look so. */
  isOption?: boolean;
}

/** Every sum is at cost, so that a rise or fall of prices changes none. */
interface Spread {
  positionCount: number;
  industryCount: number;
  holdsFund: boolean;
  holdsBonds: boolean;
  longs: Decimal;
  shorts: Decimal;
  /** Broad funds aside, which are spread in themselves. */
  largest: { ticker: string; size: Decimal } | null;
}

/** How a portfolio stood from one posting until the next. */
export interface Stance extends Moment, Spread {
  cash: Decimal;
}

function spreadOf(
  positions: ReadonlyMap<string, Position>,
  kindOf: (ticker: string) => HeldKind,
): Spread {
  const industries = new Set<string>();
  const spread: Spread = {
    positionCount: positions.size,
    industryCount: 0,
    holdsFund: false,
    holdsBonds: false,
    longs: ZERO,
    shorts: ZERO,
    largest: null,
  };
  for (const [ticker, { quantity, cost }] of positions) {
    const { industryId, isFund, isBroadFund, isBonds } = kindOf(ticker);
    const isLong = quantity.isPositive();
    const size = isLong ? cost : cost.neg();
    if (isLong) spread.longs = spread.longs.plus(size);
    else spread.shorts = spread.shorts.plus(size);
    if (isLong && industryId) industries.add(industryId);
    spread.holdsFund ||= isLong && isFund;
    spread.holdsBonds ||= isLong && isBonds;
    if (!isBroadFund && !spread.largest?.size.gte(size)) spread.largest = { ticker, size };
  }
  spread.industryCount = industries.size;
  return spread;
}

/** Field by field: a gradebook makes tens of thousands, and a spread of objects is slow. */
function stanceOf(spread: Spread, cash: Decimal, { timeMs, wallMs }: Moment): Stance {
  const { positionCount, industryCount, holdsFund, holdsBonds, longs, shorts, largest } = spread;
  return {
    positionCount,
    industryCount,
    holdsFund,
    holdsBonds,
    longs,
    shorts,
    largest,
    cash,
    timeMs,
    wallMs,
  };
}

/**
 * Oldest first, beginning with the empty portfolio. `known` are those of a beginning of this history,
 * which are not worked out again.
 */
export function stancesOf(
  history: readonly Posting[],
  kindOf: (ticker: string) => HeldKind,
  wallMsOf: (posting: Posting) => number | undefined,
  known: readonly Stance[] = [],
): [Stance, ...Stance[]] {
  const positions = new Map<string, Position>();
  let last = stanceOf(spreadOf(positions, kindOf), ZERO, { timeMs: -Infinity });
  const stances: [Stance, ...Stance[]] = [last];
  for (const posting of history) {
    const { ticker, quantity, cost, timeMs } = posting;
    const isOption = ticker !== null && kindOf(ticker).isOption === true;
    const paid = isOption ? posting.cash.plus(cost) : posting.cash;
    const moves = ticker !== null && !isOption && !(quantity.isZero() && cost.isZero());
    if (moves) {
      const held = positions.get(ticker) ?? NO_POSITION;
      const position = { quantity: held.quantity.plus(quantity), cost: held.cost.plus(cost) };
      if (position.quantity.isZero()) positions.delete(ticker);
      else positions.set(ticker, position);
    }
    last =
      known[stances.length] ??
      stanceOf(moves ? spreadOf(positions, kindOf) : last, last.cash.plus(paid), {
        timeMs,
        wallMs: wallMsOf(posting),
      });
    stances.push(last);
  }
  return stances;
}
