import { Decimal } from "@/lib/domain/money/decimal";
import { roundAgainstTrader } from "@/lib/domain/money/money";
import type { TicketSubject } from "./use-ticket-order";

// Guides at the last price. The preview and the trade are checked at their own.

/** The money that the position cap leaves for this stock, where it binds. */
export function roomUnderCap({ game, stock, portfolio }: TicketSubject): Decimal | null {
  if (game.maxPositionPercent === null || stock.limits?.capExempt) return null;
  const { equity, currency, positions } = portfolio;
  const held = new Decimal(positions.find(({ ticker }) => ticker === stock.id)?.value ?? 0).abs();
  const room = new Decimal(equity).times(game.maxPositionPercent).div(100).minus(held);
  return roundAgainstTrader(Decimal.max(room, 0), currency);
}

/** The shares that the limit on volume leaves, where it binds. */
export function sharesLeft({ game, stock, portfolio }: TicketSubject): Decimal | null {
  const allowed = stock.limits?.dailyShares;
  if (!allowed) return null;
  // There an order fills on a later day, which has an allowance of its own.
  const startsAfresh = game.feed === "REPLAY" && game.execution === "NEXT_PRICE";
  const opened = portfolio.openedToday.find(({ ticker }) => ticker === stock.id);
  return Decimal.max(new Decimal(allowed).minus(startsAfresh ? 0 : (opened?.quantity ?? 0)), 0);
}

/** The most that a buy can spend within buying power, the cap and the limit on volume. */
export function mostToSpend(subject: TicketSubject): string {
  const { buyingPower, currency } = subject.portfolio;
  const price = subject.stock.limits?.price;
  const ceilings = [roomUnderCap(subject), price ? sharesLeft(subject)?.times(price) : null];
  const most = Decimal.min(buyingPower, ...ceilings.flatMap((ceiling) => ceiling ?? []));
  return most.eq(buyingPower) ? buyingPower : roundAgainstTrader(most, currency).toString();
}
