import type { Posting } from "../ledger/ledger";
import type { Instrument } from "../prices/instrument";

/** Shares that add up to 1, and the yearly fee on each of the first two. */
export interface Mix {
  stocks: number;
  bonds: number;
  savings: number;
  stocksFeePercent: number;
  bondsFeePercent: number;
}

export const SAVINGS_MIX: Mix = {
  stocks: 0,
  bonds: 0,
  savings: 1,
  stocksFeePercent: 0,
  bondsFeePercent: 0,
};

/** A moment at which holdings are looked at. */
export interface Checkpoint {
  timeMs: number;
  /** Until the next one. The last has 0. */
  years: number;
}

export interface Priced {
  fund: Instrument["fund"];
  /** A share's worth in the portfolio's currency at each checkpoint; 0 while it has no price. */
  prices: readonly number[];
}

export interface FundFee {
  ticker: string;
  feePercent: number;
  paid: number;
  /** Had each month's fee stayed in the fund, and grown there free of fees. */
  grown: number;
}

/** Each counts the same. A fee counts as much as the share that bore it. */
export function averageMix(mixes: readonly Mix[]): Mix {
  if (mixes.length === 0) return SAVINGS_MIX;
  const mean = (term: (mix: Mix) => number): number =>
    mixes.reduce((total, mix) => total + term(mix), 0) / mixes.length;
  const [stocks, bonds] = [mean((mix) => mix.stocks), mean((mix) => mix.bonds)];
  return {
    stocks,
    bonds,
    savings: mean((mix) => mix.savings),
    stocksFeePercent: stocks && mean((mix) => mix.stocks * mix.stocksFeePercent) / stocks,
    bondsFeePercent: bonds && mean((mix) => mix.bonds * mix.bondsFeePercent) / bonds,
  };
}

interface Held {
  value: number;
  fund: Instrument["fund"];
}

/** All but a bond fund counts as stocks, and a debt as no savings. Null with nothing at all. */
function mixOf(held: readonly Held[], cash: number): Mix | null {
  const part = (isBonds: boolean): [value: number, feePercent: number] => {
    let [value, fees] = [0, 0];
    for (const one of held) {
      if ((one.fund?.holds === "BONDS") !== isBonds) continue;
      value += one.value;
      fees += one.value * (one.fund?.feePercent ?? 0);
    }
    return [value, value && fees / value];
  };
  const [[stocks, stocksFeePercent], [bonds, bondsFeePercent]] = [part(false), part(true)];
  const savings = Math.max(cash, 0);
  const total = stocks + bonds + savings;
  if (total < 0.005) return null;
  return {
    ...{ stocks: stocks / total, bonds: bonds / total, savings: savings / total },
    ...{ stocksFeePercent, bondsFeePercent },
  };
}

/**
 * The mix that a portfolio held on average, and what each fund took of it. A fee comes off a fund's
 * price and is in no ledger, so both are worked out from what was held at each checkpoint.
 */
export function* mixAndFeesOf(
  postings: readonly Posting[],
  checkpoints: readonly Checkpoint[],
  pricedByTicker: ReadonlyMap<string, Priced>,
): Generator<void, { mix: Mix; fees: FundFee[] }> {
  const shares = new Map<string, number>();
  const fees = new Map<string, FundFee>();
  const mixes: Mix[] = [];
  let [cash, next] = [0, 0];
  for (const [at, { timeMs, years }] of checkpoints.slice(0, -1).entries()) {
    for (let one = postings[next]; one && one.timeMs <= timeMs; one = postings[++next]) {
      cash += one.cash.toNumber();
      if (one.ticker) shares.set(one.ticker, (shares.get(one.ticker) ?? 0) + Number(one.quantity));
    }
    const held: Held[] = [];
    for (const [ticker, quantity] of shares) {
      const { fund, prices = [] } = pricedByTicker.get(ticker) ?? {};
      const [price = 0, nextPrice = price] = [prices[at], prices[at + 1]];
      const value = Math.max(quantity, 0) * price;
      held.push({ value, fund });
      if (!fund || price === 0) continue;
      const { feePercent } = fund;
      const { paid, grown } = fees.get(ticker) ?? { paid: 0, grown: 0 };
      const rate = (feePercent / 100) * years;
      fees.set(ticker, {
        ...{ ticker, feePercent, paid: paid + value * rate },
        grown: grown * (nextPrice / price + rate) + value * rate,
      });
    }
    const mix = mixOf(held, cash);
    if (mix) mixes.push(mix);
    yield;
  }
  return { mix: averageMix(mixes), fees: [...fees.values()] };
}
