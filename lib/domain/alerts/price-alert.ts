import { Decimal } from "../money/decimal";
import { knownAt, type Ohlc, type PriceStep, type Split } from "../prices/prices";
import { restatePrice } from "../prices/restate";
import type { AlertDirection } from "./alert-direction";

export interface WaitingAlert {
  direction: AlertDirection;
  price: Decimal;
  /** A delayed feed goes on to report prices from before this, and they do not count. */
  setMs: number;
  /** What was known by then has been compared with it. */
  checkedMs: number;
}

/** One instrument in one step, midway between bid and ask. */
export interface Move
  extends
    Pick<PriceStep, "startMs" | "timeMs" | "knownMs">,
    Record<"open" | "high" | "low", Decimal> {}

export interface AlertOutcome {
  /** The level, in the shares that there were when it fired, or that there are now. */
  price: Decimal;
  /** Those that restated it, oldest first. */
  splits: Split[];
  trigger: { timeMs: number; price: Decimal } | null;
}

export function isMet(
  { direction, price }: Pick<WaitingAlert, "direction" | "price">,
  traded: Decimal,
): boolean {
  return direction === "ABOVE" ? traded.gte(price) : traded.lte(price);
}

export function movesOf(ticker: string, steps: readonly PriceStep[]): Move[] {
  return steps.flatMap(({ prices, startMs, timeMs, knownMs }) => {
    const sides = prices.get(ticker);
    if (!sides) return [];
    const mid = (part: keyof Ohlc): Decimal =>
      new Decimal(sides.bid[part]).plus(sides.ask[part]).div(2);
    return [{ startMs, timeMs, knownMs, open: mid("open"), high: mid("high"), low: mid("low") }];
  });
}

/** Lives an alert through its instrument's moves and splits, both in the order they became known. */
export function followAlert(
  { direction, setMs, checkedMs, price: firstPrice }: WaitingAlert,
  moves: readonly Move[],
  splits: readonly Split[],
): AlertOutcome {
  let price = firstPrice;
  // One that was set once prices showed a split is in the new shares already.
  const pending = splits
    .filter((split) => knownAt(split) > checkedMs && setMs < (split.quotedFromMs ?? knownAt(split)))
    .reverse();
  const applied: Split[] = [];
  function restateUntil(timeMs: number): void {
    for (let next = pending.at(-1); next && knownAt(next) <= timeMs; next = pending.at(-1)) {
      pending.pop();
      applied.push(next);
      price = restatePrice(price, next);
    }
  }

  for (const move of moves) {
    if (knownAt(move) <= checkedMs || move.startMs <= setMs) continue;
    restateUntil(knownAt(move));
    const level = { direction, price };
    if (!isMet(level, direction === "ABOVE" ? move.high : move.low)) continue;
    const first = isMet(level, move.open) ? move.open : price;
    return { price, splits: applied, trigger: { timeMs: move.timeMs, price: first } };
  }
  restateUntil(Infinity);
  return { price, splits: applied, trigger: null };
}
