import type { Posting } from "../ledger/ledger";
import type { Currency } from "../money/currency";
import { ZERO, type Decimal } from "../money/decimal";
import { roundCash } from "../money/money";
import { conversionOf, lastPriceOf, type MarketView } from "../prices/market-view";
import type { CorporateAction } from "../prices/prices";
import { worthOf } from "../prices/worth";

export interface Hindsight {
  currency: Currency;
  market: MarketView;
  /** Up to now, in the order of their effect. */
  actions: readonly CorporateAction[];
  nowMs: number;
}

/**
 * How much better off a trade has left the player than not making it: its cash, fee included, plus
 * what its shares have paid since and are worth now. A sale's shares count against it, so it gains
 * when they fall. The gains of all trades add up to the portfolio's profit before interest.
 */
export function gainSince(
  trade: Pick<Posting, "cash" | "quantity" | "timeMs"> & { ticker: string },
  { currency, market, actions, nowMs }: Hindsight,
): Decimal {
  const { ticker } = trade;
  let { cash, quantity } = trade;
  const worth = (price: Decimal | string, atMs: number): Decimal =>
    worthOf({ quantity, price, ...conversionOf(market, ticker, currency, atMs) });
  for (const action of actions) {
    if (action.ticker !== ticker || (action.exMs ?? action.timeMs) <= trade.timeMs) continue;
    switch (action.kind) {
      case "SPLIT":
        quantity = quantity.times(action.newShares).div(action.oldShares);
        break;
      case "DIVIDEND":
        cash = cash.plus(worth(action.perShare, action.timeMs));
        break;
      case "SERIES_END":
        cash = cash.plus(worth(action.lastPrice, action.timeMs));
        quantity = ZERO;
        break;
      default:
        action satisfies never;
    }
  }
  return roundCash(cash.plus(worth(lastPriceOf(market, ticker), nowMs)), currency);
}
