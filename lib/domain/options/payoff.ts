import { SHARES_A_CONTRACT, type OptionType } from "../prices/terms";

/** An option held to its expiry. Prices are in the stock's currency, and sums in the portfolio's. */
export interface Stake {
  type: OptionType;
  strike: number;
  /** Below zero for written ones. */
  contracts: number;
  /** What opening it did to the cash, fee included. */
  cash: number;
  /** From the stock's currency into the portfolio's, taken to stay as it is. */
  rate: number;
  /** Those that it insures, or that cover it. Their gain or loss counts from `sharePrice`. */
  shares: number;
  sharePrice: number;
}

export interface Outlook {
  /** Each is Infinity where nothing limits it. */
  mostLost: number;
  mostGained: number;
  /** The prices at expiry at which a loss turns into a gain or back, lowest first. */
  breakEvens: number[];
}

export function profitAt(stake: Stake, price: number): number {
  const { type, strike, contracts, cash, rate, shares, sharePrice } = stake;
  const paid = Math.max(type === "CALL" ? price - strike : strike - price, 0);
  return cash + rate * (contracts * SHARES_A_CONTRACT * paid + shares * (price - sharePrice));
}

/** The profit is a straight line on either side of the strike, so its ends tell all. */
export function outlookOf(stake: Stake): Outlook {
  const { type, strike, contracts, rate, shares } = stake;
  const [atZero, atStrike] = [profitAt(stake, 0), profitAt(stake, strike)];
  const slopeAbove = rate * (shares + (type === "CALL" ? contracts * SHARES_A_CONTRACT : 0));
  const breakEvens = [];
  if (atZero * atStrike < 0) breakEvens.push((strike * atZero) / (atZero - atStrike));
  if (atStrike === 0) breakEvens.push(strike);
  if (atStrike * slopeAbove < 0) breakEvens.push(strike - atStrike / slopeAbove);
  return {
    mostLost: slopeAbove < 0 ? Infinity : Math.max(-atZero, -atStrike, 0),
    mostGained: slopeAbove > 0 ? Infinity : Math.max(atZero, atStrike, 0),
    breakEvens,
  };
}
