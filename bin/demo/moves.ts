import type { StockResource } from "@/lib/contract/market";
import type { HeadlineResource } from "@/lib/contract/news";
import type { PortfolioResource, PositionResource } from "@/lib/contract/portfolios";
import type { TradeType } from "@/lib/domain/orders/order";
import type { Dice } from "@/lib/server/4-prices/invented/dice";

// Floats will do here: they only choose an order, and the server prices it.

export const INDEX_FUND = "PAPERF";

/** What an example player knows when it is its turn. */
export interface Situation {
  /** From today's worst to today's best. */
  stocks: StockResource[];
  indexFund: StockResource;
  /** The pundits' latest, newest first. */
  tips: HeadlineResource[];
  portfolio: PortfolioResource;
  dice: Dice;
}

export interface Move {
  type: TradeType;
  ticker: string;
  quantity: string | number;
  note: string;
  stopLoss?: string;
}

export const priceOf = (stock: StockResource): number => Number(stock.dailyLatestValue);
export const changeOf = (stock: StockResource): number => Number(stock.dailyLatestChangePercent);
export const gainOf = (held: PositionResource): number => Number(held.unrealizedProfitPercent);

/** Such as "3.2%", without a sign. */
export function percent(value: number): string {
  return `${Math.abs(value).toFixed(1)}%`;
}

/** Stakes a share of the equity on a stock, unless that is more than the player can spend. */
export function stake(
  { portfolio }: Situation,
  share: number,
  stock: StockResource | undefined,
  why: (stock: StockResource) => Pick<Move, "note"> & Partial<Move>,
): Move | undefined {
  const amount = Number(portfolio.equity) * share;
  if (!stock || amount >= Number(portfolio.buyingPower)) return undefined;
  const quantity = Math.floor(amount / priceOf(stock));
  return quantity > 0 ? { type: "BUY", ticker: stock.id, quantity, ...why(stock) } : undefined;
}

/** Sells or covers the whole of a position. */
export function close(
  held: PositionResource | undefined,
  why: (held: PositionResource) => string,
): Move | undefined {
  if (!held) return undefined;
  const type = Number(held.quantity) > 0 ? "SELL" : "COVER";
  return { type, ticker: held.ticker, quantity: held.availableQuantity, note: why(held) };
}

export function anyOf<Item>(dice: Dice, items: readonly Item[]): Item | undefined {
  return dice.shuffled(items)[0];
}
