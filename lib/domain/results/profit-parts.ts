import type { Book } from "../ledger/book";
import type { Posting } from "../ledger/ledger";
import { POSTING_TRAITS } from "../ledger/posting-kind";
import { valueOf } from "../ledger/valuation";
import { Decimal, ONE, sum, ZERO } from "../money/decimal";
import { roundCash } from "../money/money";
import { opensPosition } from "../orders/order";
import { lastPriceOf, multiplierOf, rateOf, type MarketView } from "../prices/market-view";
import { worthOf } from "../prices/worth";

export interface ProfitParts {
  price: Decimal;
  currency: Decimal;
  dividends: Decimal;
  /** On cash, less that on loans and the fees for borrowed shares. */
  interest: Decimal;
  /** Never positive. */
  fees: Decimal;
}

/** A position's cost before fees, in its own currency and in the portfolio's. */
interface Stake {
  quantity: Decimal;
  localCost: Decimal;
  cost: Decimal;
}

const NO_STAKE: Stake = { quantity: ZERO, localCost: ZERO, cost: ZERO };

/** What a local amount gains from the move between the average rate paid and `rate`. */
function gainFromRate({ localCost, cost }: Stake, localAmount: Decimal, rate: Decimal): Decimal {
  // An option that was written for nothing has no such rate.
  return localCost.isZero() ? ZERO : localAmount.times(rate.minus(cost.div(localCost)));
}

/** All that a history says of profit, whatever today's prices are. */
export interface ProfitTotals {
  stakes: Map<string | null, Stake>;
  /** What exchange rates gained on positions since closed. */
  fromRates: Decimal;
  dealt: Decimal;
  feesPaid: Decimal;
  dividends: Decimal;
  interest: Decimal;
}

function addDealing(
  totals: ProfitTotals,
  { ticker, detail, cash, quantity: change }: Posting,
  multiplier: number,
): void {
  totals.dealt = totals.dealt.plus(cash);
  totals.feesPaid = totals.feesPaid.plus(detail.fee ?? 0);
  const stake = totals.stakes.get(ticker) ?? NO_STAKE;
  const shares = new Decimal(detail.shares ?? 0);
  const local = worthOf({ quantity: shares, price: detail.price ?? ZERO, rate: ONE, multiplier });
  const rate = new Decimal(detail.fxRate ?? 0);
  const quantity = stake.quantity.plus(change);
  if (detail.type && opensPosition(detail.type)) {
    totals.stakes.set(ticker, {
      quantity,
      localCost: stake.localCost.plus(local),
      cost: stake.cost.plus(local.times(rate)),
    });
    return;
  }
  totals.fromRates = totals.fromRates.plus(gainFromRate(stake, local.neg(), rate));
  const kept = quantity.isZero() ? ZERO : quantity.div(quantity.minus(shares));
  totals.stakes.set(ticker, {
    quantity,
    localCost: stake.localCost.times(kept),
    cost: stake.cost.times(kept),
  });
}

/** It pauses after each posting. */
export function* profitTotalsOf(
  history: readonly Posting[],
  market: Pick<MarketView, "contracts"> = {},
): Generator<void, ProfitTotals> {
  const totals: ProfitTotals = {
    stakes: new Map(),
    fromRates: ZERO,
    dealt: ZERO,
    feesPaid: ZERO,
    dividends: ZERO,
    interest: ZERO,
  };
  for (const posting of history) {
    const { profit } = POSTING_TRAITS[posting.kind];
    if (profit === "dealing")
      addDealing(totals, posting, multiplierOf(market, posting.ticker ?? ""));
    else if (profit !== "none") totals[profit] = totals[profit].plus(posting.cash);
    yield;
  }
  return totals;
}

function currencyProfit(
  book: Book,
  market: MarketView,
  totals: ProfitTotals,
  atMs: number,
): Decimal {
  const gains = [...book.positions].map(([ticker, { quantity }]) =>
    gainFromRate(
      totals.stakes.get(ticker) ?? NO_STAKE,
      worthOf({
        quantity,
        price: lastPriceOf(market, ticker),
        rate: ONE,
        multiplier: multiplierOf(market, ticker),
      }),
      rateOf(market, ticker, book.currency, atMs),
    ),
  );
  return roundCash(sum([totals.fromRates, ...gains]), book.currency);
}

/** Price is what dealing gained before fees, less what exchange rates did; so it bears the rounding. */
export function profitParts(
  book: Book,
  market: MarketView,
  totals: ProfitTotals,
  atMs: number,
): ProfitParts {
  const { dealt, feesPaid, dividends, interest } = totals;
  const held = sum([...book.positions.keys()].map((ticker) => valueOf(book, market, ticker, atMs)));
  const currency = currencyProfit(book, market, totals, atMs);
  return {
    price: dealt.plus(feesPaid).plus(held).minus(currency),
    currency,
    dividends,
    interest,
    fees: feesPaid.neg(),
  };
}
