import type { Book } from "../ledger/book";
import type { Posting } from "../ledger/ledger";
import { POSTING_TRAITS } from "../ledger/posting-kind";
import { valueOf } from "../ledger/valuation";
import { Decimal, sum, ZERO } from "../money/decimal";
import { roundCash } from "../money/money";
import { opensPosition } from "../orders/order";
import { lastPriceOf, rateOf, type MarketView } from "../prices/market-view";

export interface ProfitParts {
  price: Decimal;
  currency: Decimal;
  dividends: Decimal;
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
  return localAmount.times(rate.minus(cost.div(localCost)));
}

function currencyProfit(
  book: Book,
  market: MarketView,
  dealings: readonly Posting[],
  atMs: number,
): Decimal {
  const stakes = new Map<string | null, Stake>();
  let gain = ZERO;
  for (const { ticker, detail, quantity: change } of dealings) {
    const stake = stakes.get(ticker) ?? NO_STAKE;
    const shares = new Decimal(detail.shares ?? 0);
    const local = shares.times(detail.price ?? 0);
    const rate = new Decimal(detail.fxRate ?? 0);
    const quantity = stake.quantity.plus(change);
    if (detail.type && opensPosition(detail.type)) {
      stakes.set(ticker, {
        quantity,
        localCost: stake.localCost.plus(local),
        cost: stake.cost.plus(local.times(rate)),
      });
      continue;
    }
    gain = gain.plus(gainFromRate(stake, local.neg(), rate));
    const kept = quantity.isZero() ? ZERO : quantity.div(quantity.minus(shares));
    stakes.set(ticker, {
      quantity,
      localCost: stake.localCost.times(kept),
      cost: stake.cost.times(kept),
    });
  }
  for (const [ticker, { quantity }] of book.positions) {
    const local = quantity.times(lastPriceOf(market, ticker));
    gain = gain.plus(
      gainFromRate(
        stakes.get(ticker) ?? NO_STAKE,
        local,
        rateOf(market, ticker, book.currency, atMs),
      ),
    );
  }
  return roundCash(gain, book.currency);
}

/** Price is what dealing gained before fees, less what exchange rates did; so it bears the rounding. */
export function profitParts(
  book: Book,
  market: MarketView,
  history: readonly Posting[],
  atMs: number,
): ProfitParts {
  const counted = { dealing: [] as Posting[], dividends: [] as Posting[], none: [] as Posting[] };
  for (const posting of history) counted[POSTING_TRAITS[posting.kind].profit].push(posting);
  const dealings = counted.dealing;
  const feesPaid = sum(dealings.map(({ detail }) => new Decimal(detail.fee ?? 0)));
  const held = sum([...book.positions.keys()].map((ticker) => valueOf(book, market, ticker, atMs)));
  const currency = currencyProfit(book, market, dealings, atMs);
  return {
    price: sum(dealings.map(({ cash }) => cash))
      .plus(feesPaid)
      .plus(held)
      .minus(currency),
    currency,
    dividends: sum(counted.dividends.map(({ cash }) => cash)),
    fees: feesPaid.neg(),
  };
}
