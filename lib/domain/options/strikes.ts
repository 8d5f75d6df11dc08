import { Decimal, type DecimalText } from "../money/decimal";
import { roundPrice, SMALLEST_PRICE } from "../money/money";
import type { CorporateAction, Dividend, Split } from "../prices/prices";
import type { OptionType } from "../prices/terms";

/** From 100 to 245 in fives, and on to 990 in tens. Each power of ten has the same rungs. */
const RUNGS = [
  ...Array.from({ length: 30 }, (_, at) => 100 + 5 * at),
  ...Array.from({ length: 75 }, (_, at) => 250 + 10 * at),
];
/** A chain reaches this far on either side of the price. */
const REACH = 0.25;
/** Below this, a price has too few places for a ladder. */
const LOWEST_PRICE = 0.01;
/** An id has room for nine digits. */
const HIGHEST_STRIKE = 990_000_000;

/** Lowest first. */
export function strikesAround(price: number): DecimalText[] {
  if (price < LOWEST_PRICE) return [];
  const power = Math.floor(Math.log10(price)) - 2;
  return [power - 1, power, power + 1].flatMap((scale) =>
    RUNGS.filter(
      (rung) =>
        rung * 10 ** scale <= HIGHEST_STRIKE && Math.abs((rung * 10 ** scale) / price - 1) <= REACH,
    ).map((rung) => new Decimal(`${String(rung)}e${String(scale)}`).toString()),
  );
}

/** In its one spelling, so that a contract has one id. */
export function isOnLadder(strike: DecimalText): boolean {
  return strikesAround(Math.max(Number(strike), LOWEST_PRICE)).includes(strike);
}

/** What takes worth out of a share's price without being a loss. A usual dividend is in the option's price instead. */
export function restatesOptions(action: CorporateAction): action is Split | Dividend {
  return action.kind === "SPLIT" || (action.kind === "DIVIDEND" && action.large === true);
}

export function strikeAfter(strike: Decimal, action: Split | Dividend): Decimal {
  return action.kind === "SPLIT"
    ? strike.times(action.oldShares).div(action.newShares)
    : Decimal.max(strike.minus(action.perShare), SMALLEST_PRICE);
}

/** What it pays for each share. */
export function payoffOf(type: OptionType, strike: Decimal, price: DecimalText): Decimal {
  return roundPrice(Decimal.max(strike.minus(price).times(type === "PUT" ? 1 : -1), 0));
}
