import type { Mix } from "./mix-and-fees";

/** What 1 became in a month, before any fund's fee. */
export interface WorldMonth {
  stocks: number;
  bonds: number;
  /** Consumer prices. */
  prices: number;
  /** The short rate, a year, as it stood when the month began. */
  savingsRatePercent: number;
}

/** An era of real history, or a generated world, from its first month on. */
export type World = readonly WorldMonth[];

/** What is the same in every world. */
export interface SaverTerms {
  /** By month, from the starting cash at 0: all that came and went, in the money of the first day. */
  payments: readonly number[];
  cashPercent: number;
  loanPercent: number;
  /** Those two are added to the world's short rate. */
  floating: boolean;
}

/** Wealth by month in the money of the first day, of a saver who is brought back to the mix monthly. */
export function realWealthIn(world: World, mix: Mix, terms: SaverTerms): number[] {
  const { payments, cashPercent, loanPercent, floating } = terms;
  let wealth = 0;
  return payments.map((payment, month) => {
    const lived = world[month - 1];
    if (lived) {
      const short = floating ? lived.savingsRatePercent : 0;
      const growth =
        wealth < 0
          ? 1 + Math.max(short + loanPercent, 0) / 1200
          : mix.stocks * (lived.stocks - mix.stocksFeePercent / 1200) +
            mix.bonds * (lived.bonds - mix.bondsFeePercent / 1200) +
            mix.savings * (1 + Math.max(short + cashPercent, 0) / 1200);
      wealth *= growth / lived.prices;
    }
    return (wealth += payment);
  });
}

/** Every span of so many months that begins a whole number of years from the one at `ownStart`. */
export function otherEras(history: World, ownStart: number, months: number): World[] {
  const eras: World[] = [];
  for (let start = ownStart % 12; start + months <= history.length; start += 12)
    if (start !== ownStart) eras.push(history.slice(start, start + months));
  return eras;
}
