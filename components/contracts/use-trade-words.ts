import { useFormat } from "@/lib/client/browser/format";
import type { DecimalText } from "@/lib/domain/money/decimal";
import type { TradeType } from "@/lib/domain/orders/order";
import { contractKindOf } from "@/lib/domain/prices/contract-name";
import { useContractName } from "./use-contract-name";

export interface WordedTrade {
  type: TradeType;
  ticker: string;
  quantity?: DecimalText | null;
  strike?: DecimalText | null;
}

export const OPTION_VERBS = { BUY: "BUY", SELL: "SELL", SHORT: "WRITE", COVER: "BUY_BACK" };

/** The last part of a message's key. An option is written and bought back, never sold short. */
export function verbOf({ type, ticker }: WordedTrade): string {
  return contractKindOf(ticker) === "OPTION" ? OPTION_VERBS[type] : type;
}

/** The values of a message such as "Bought {quantity} {ticker}". */
export function useTradeWords(): (trade: WordedTrade) => { quantity: string; ticker: string } {
  const format = useFormat();
  const nameOf = useContractName();
  return ({ ticker, quantity, strike }) => ({
    // A bond's name begins with a number too.
    quantity: format.number(quantity ?? 0) + (contractKindOf(ticker) ? " ×" : ""),
    ticker: nameOf(ticker, strike),
  });
}
