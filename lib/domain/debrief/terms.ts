import type { TradingRules } from "../ledger/book";
import type { MarketView } from "../prices/market-view";
import { DAY_MS } from "../time/time";
import { interestRatesAt, PERCENT_DAYS } from "../trading/interest";

/** For each column, the sum of the rates for the time up to it: 0.03 after a year at 3%. */
export type RateSums = Record<"cash" | "loan" | "borrow", Float64Array>;

/** A game's rules as the random portfolios meet them, in floats. */
export interface Terms {
  flatFee: number;
  /** Of a trade's gross amount. */
  feeShare: number;
  allowMargin: boolean;
  rates: RateSums | null;
}

export function termsOf(
  { commission, commissionPercent, allowMargin, interest }: TradingRules,
  market: Pick<MarketView, "shortRatePercent">,
  timesMs: readonly number[],
): Terms {
  const fees = { flatFee: Number(commission), feeShare: Number(commissionPercent) / 100 };
  if (!interest) return { ...fees, allowMargin, rates: null };
  const spans = timesMs.map((timeMs, column) => {
    const fromMs = timesMs[column - 1] ?? timeMs;
    return { days: (timeMs - fromMs) / DAY_MS, ...interestRatesAt(interest, market, fromMs) };
  });
  const sums = (rate: `${keyof RateSums}Percent`): Float64Array => {
    let total = 0;
    return Float64Array.from(
      spans,
      (span) => (total += (span.days * Number(span[rate])) / PERCENT_DAYS),
    );
  };
  const rates = {
    cash: sums("cashPercent"),
    loan: sums("loanPercent"),
    borrow: sums("borrowPercent"),
  };
  return { ...fees, allowMargin, rates };
}
