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

/** What is still held, and what exchange rates gained on the rest. */
function stakesOf(dealings: readonly Posting[]): {
  stakes: Map<string | null, Stake>;
  gain: Decimal;
} {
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
  return { stakes, gain };
}

interface Totals extends ReturnType<typeof stakesOf> {
  postingCount: number;
  dealt: Decimal;
  feesPaid: Decimal;
  dividends: Decimal;
}

/** Prices change far more often than a history does. */
const knownTotals = new WeakMap<readonly Posting[], Totals>();

function totalsOf(history: readonly Posting[]): Totals {
  const counted = { dealing: [] as Posting[], dividends: [] as Posting[], none: [] as Posting[] };
  for (const posting of history) counted[POSTING_TRAITS[posting.kind].profit].push(posting);
  const { dealing, dividends } = counted;
  return {
    ...stakesOf(dealing),
    postingCount: history.length,
    dealt: sum(dealing.map(({ cash }) => cash)),
    feesPaid: sum(dealing.map(({ detail }) => new Decimal(detail.fee ?? 0))),
    dividends: sum(dividends.map(({ cash }) => cash)),
  };
}

function currencyProfit(book: Book, market: MarketView, totals: Totals, atMs: number): Decimal {
  const gains = [...book.positions].map(([ticker, { quantity }]) =>
    gainFromRate(
      totals.stakes.get(ticker) ?? NO_STAKE,
      quantity.times(lastPriceOf(market, ticker)),
      rateOf(market, ticker, book.currency, atMs),
    ),
  );
  return roundCash(sum([totals.gain, ...gains]), book.currency);
}

/** Price is what dealing gained before fees, less what exchange rates did; so it bears the rounding. */
export function profitParts(
  book: Book,
  market: MarketView,
  history: readonly Posting[],
  atMs: number,
): ProfitParts {
  const known = knownTotals.get(history);
  const totals = known?.postingCount === history.length ? known : totalsOf(history);
  knownTotals.set(history, totals);
  const { dealt, feesPaid, dividends } = totals;
  const held = sum([...book.positions.keys()].map((ticker) => valueOf(book, market, ticker, atMs)));
  const currency = currencyProfit(book, market, totals, atMs);
  return {
    price: dealt.plus(feesPaid).plus(held).minus(currency),
    currency,
    dividends,
    fees: feesPaid.neg(),
  };
}
