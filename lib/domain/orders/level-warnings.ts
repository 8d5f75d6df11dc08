import { Decimal } from "../money/decimal";
import type { Quote } from "../prices/prices";
import { attemptFill, flatBar, sideFor } from "./fill-rules";
import { PRICE_LEVELS, type Order, type PriceLevelName } from "./order";

/** A level is far if it is off the price by more than this share of it. */
const FAR = "0.5";

export type LevelWarning =
  | { cause: "ALREADY_MET" }
  /** `inMajorUnits`: it would be near if it meant pounds where prices are in pence. */
  | { cause: "FAR"; name: PriceLevelName; level: Decimal; inMajorUnits: boolean };

/** What is allowed in an order's levels, but is probably not what was meant. */
export function levelWarnings(
  terms: Pick<Order, "type" | "triggered" | "trailPercent" | PriceLevelName>,
  quote: Pick<Quote, "bid" | "ask">,
  unitsPerMajor: number,
): LevelWarning[] {
  const price = sideFor(terms.type, quote);
  const isFar = (level: Decimal): boolean =>
    level.minus(price).abs().gt(new Decimal(price).times(FAR));
  const far = PRICE_LEVELS.flatMap((name): LevelWarning[] => {
    const level = terms[name];
    const isTrailing = name === "stopPrice" && terms.trailPercent;
    if (!level || isTrailing || !isFar(level)) return [];
    return [{ cause: "FAR", name, level, inMajorUnits: !isFar(level.times(unitsPerMajor)) }];
  });
  const isMet = (terms.limitPrice ?? terms.stopPrice) && attemptFill(terms, flatBar(price)).match;
  return isMet ? [{ cause: "ALREADY_MET" }, ...far] : far;
}
