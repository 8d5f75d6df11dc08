import { Decimal, ONE, type DecimalText } from "../money/decimal";
import type { Dividend, SeriesEnd, Split } from "../prices/prices";
import type { ForecastKind } from "./question";

/** What happened to a share between two prices, oldest first. */
export interface Holding {
  firstPrice: DecimalText;
  lastPrice: DecimalText;
  actions: readonly (
    | Pick<Split, "kind" | "newShares" | "oldShares">
    | (Pick<Dividend, "kind" | "perShare" | "large"> & { reinvestedAt: DecimalText })
    | Pick<SeriesEnd, "kind" | "lastPrice">
  )[];
}

/**
 * Rounded as it is shown, so that the figures never contradict the outcome. A takeover or bankruptcy
 * pays the last price, which then lies idle. A large payout always counts: a price index allows for it too.
 */
export function returnPercentOf(holding: Holding, withDividends: boolean): Decimal {
  let shares = ONE;
  let { lastPrice } = holding;
  for (const action of holding.actions) {
    if (action.kind === "SERIES_END") {
      lastPrice = action.lastPrice;
      break;
    }
    if (action.kind === "SPLIT") shares = shares.times(action.newShares).div(action.oldShares);
    else if (withDividends || action.large)
      shares = shares.plus(shares.times(action.perShare).div(action.reinvestedAt));
  }
  return shares.times(lastPrice).div(holding.firstPrice).minus(1).times(100).toDecimalPlaces(2);
}

/** A tie is a no. */
export function cameTrue(
  { kind, fallPercent }: { kind: ForecastKind; fallPercent: number | null },
  returnPercent: Decimal,
  indexPercent: Decimal | null,
): boolean {
  if (kind === "FALLS") return returnPercent.negated().gt(fallPercent ?? 0);
  return returnPercent.gt(indexPercent ?? new Decimal(0));
}
