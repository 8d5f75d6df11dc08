import type { Account, Moment } from "./account";
import { opens, sideOf, type Deal } from "./books";
import { greater, sum, ZERO, type Fraction } from "./fraction";
import { securityFor } from "./options";
import { cashPlaces, contractOf, lastPrice, scaleOf, sessionOf } from "./world";

/** Whether a deal adds to the risk in a stock and its options, and leaves that above the game's cap. */
export function breaksCap(account: Account, deal: Deal, price: Fraction, moment: Moment): boolean {
  const { world, books, day } = account;
  const percent = world.rules.maxPositionPercent;
  if (!percent || !opens(deal.type)) return false;
  const places = cashPlaces(world);
  const stockOf = (ticker: string): string => contractOf(world, ticker)?.underlying ?? ticker;
  const stock = stockOf(deal.ticker);
  const family = Object.keys(world.series).filter((ticker) => stockOf(ticker) === stock);
  const priceOf = (ticker: string): Fraction =>
    ticker === deal.ticker
      ? price
      : (sessionOf(world, ticker, day).bar?.[moment] ?? lastPrice(world, ticker, day));
  const after = (ticker: string): Fraction =>
    books.held(ticker).plus(ticker === deal.ticker ? deal.quantity.times(sideOf(deal.type)) : 0);

  function atRisk(ticker: string): Fraction {
    const [quantity, type] = [after(ticker), contractOf(world, ticker)?.type];
    if (quantity.sign === 0) return ZERO;
    if (type && quantity.below(0)) return securityFor(account, ticker, quantity);
    const value = quantity
      .abs()
      .times(priceOf(ticker))
      .times(scaleOf(world, ticker, day))
      .round(places, "halfEven");
    if (!type) return value;
    const alike = family.filter((one) => contractOf(world, one)?.type === type);
    const shares = sum(alike.map((one) => greater(after(one), ZERO))).times(100);
    const insurable = greater(after(stock).times(type === "PUT" ? 1 : -1), ZERO);
    return value
      .times(greater(shares.minus(insurable), ZERO))
      .over(shares)
      .round(places, "halfEven");
  }

  const values = [...books.positions.keys()].map((one) => books.value(one, day, priceOf(one)));
  const equity = books.cash.plus(sum(values)).minus(books.priceDeal(deal, price, day).fee);
  const allowed = greater(equity, ZERO).times(percent).over(100);
  const isOver = sum(family.map(atRisk)).above(allowed);
  const addsRisk = atRisk(deal.ticker).above(0);
  if (isOver && !addsRisk) account.seen.add("hedge allowed over the cap");
  return isOver && addsRisk;
}
