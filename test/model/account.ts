import { Books, buys, opens, sideOf, type Deal, type Trade, type TradeType } from "./books";
import { exact, sum, ZERO, type Fraction } from "./fraction";
import type { Order } from "./order";
import { cashPlaces, rateOf, sessionOf, sharePlaces, type World } from "./world";

/** Which of a day's prices shorts are valued at. */
export type Moment = "open" | "close";

/**
 * One player's portfolio in a replay, as the rules describe it. It is written apart from the
 * product and imports none of it, so that the two can be compared.
 */
export class Account {
  day = 0;
  books: Books;
  trades: Trade[] = [];
  /** Oldest first. */
  readonly orders: Order[] = [];
  /** Which rules came into play. */
  readonly seen = new Set<string>();

  constructor(readonly world: World) {
    this.books = new Books(world);
  }

  get gameOver(): boolean {
    return this.day === this.world.dates.length - 1;
  }

  openOrders(ticker?: string): Order[] {
    return this.orders.filter((o) => o.status === "OPEN" && o.ticker === (ticker ?? o.ticker));
  }

  otherExit(order: Order): Order | undefined {
    return order.parent && this.openOrders().find((o) => o.parent === order.parent && o !== order);
  }

  reservedCash(): Fraction {
    return sum(this.openOrders().map((order) => order.reservedCash));
  }

  shorts(): string[] {
    return [...this.books.positions.keys()].filter((ticker) => this.books.held(ticker).below(0));
  }

  sizeOfShorts(moment: Moment): Fraction {
    const value = (ticker: string): Fraction =>
      this.books.value(ticker, this.day, sessionOf(this.world, ticker, this.day).bar?.[moment]);
    return sum(this.shorts().map(value)).abs();
  }

  buyingPower(moment: Moment = "close"): Fraction {
    const collateral = this.collateral(this.sizeOfShorts(moment));
    return this.books.cash.minus(this.reservedCash()).minus(collateral);
  }

  /** The shares that a sell or cover may still take. A bracket's two exits claim theirs once. */
  freeShares(ticker: string, type: TradeType, except?: Order): Fraction {
    const claims = this.openOrders(ticker)
      .filter((order) => order.type === type && order.origin !== "FORCED_COVER")
      .filter((order) => order !== except && !(order.parent && order.parent === except?.parent))
      .map((order) => [order.parent ?? order, order.quantity] as const);
    const claimed = sum([...new Map(claims).values()]);
    const held = this.books.held(ticker).times(sideOf(type));
    return (held.above(0) ? held : ZERO).minus(claimed);
  }

  /** The shares that an order's amount comes to at a price: zero if none. `held` is it, as it waits. */
  sharesFor(order: Order, price: Fraction, held?: Order): Fraction {
    const { world, day } = this;
    const { type, ticker, amount } = order;
    const { commission, commissionPercent } = world.rules;
    const gross = buys(type)
      ? amount.minus(commission).times(100).over(exact(100).plus(commissionPercent))
      : amount.plus(commission).times(100).over(exact(100).minus(commissionPercent));
    const wanted = gross
      .round(cashPlaces(world), buys(type) ? "down" : "up")
      .over(price.times(rateOf(world, ticker, day)))
      .round(sharePlaces(world), "down");
    const most = opens(type) ? exact(1e9) : this.freeShares(ticker, type, held);
    const quantity = wanted.above(most) ? most : wanted;
    if (!quantity.above(0)) return ZERO;
    const cash = this.books.priceDeal({ type, ticker, quantity }, price, day).amount;
    if (!buys(type) && !cash.above(0)) return ZERO;
    if (cash.abs().above(amount)) throw new Error(`${order.name} would go beyond its amount`);
    return quantity;
  }

  canPay(deal: Deal, price: Fraction, buyingPower: Fraction): boolean {
    if (deal.type === "COVER") return true;
    const { gross, amount } = this.books.priceDeal(deal, price, this.day);
    const needed = (deal.type === "SHORT" ? this.collateral(gross) : ZERO).minus(amount);
    return !needed.above(0) || !needed.above(buyingPower);
  }

  fill(order: Order, price: Fraction): void {
    const { name, type, ticker, quantity } = order;
    const { fee, amount } = this.books.priceDeal(order, price, this.day);
    const trade = { name, type, ticker, quantity, price, fee, amount, day: this.day };
    this.books.record(trade);
    this.trades.push(trade);
    order.status = "FILLED";
    this.seen.add(`${type} filled`).add(`${order.kind} filled`).add(`${order.origin} filled`);
    if (order.amount) this.seen.add(`${type} by amount filled`);
    const otherExit = this.otherExit(order);
    if (otherExit) otherExit.status = "CANCELLED";
    if (
      order.origin === "FORCED_COVER" &&
      this.openOrders(ticker).some((o) => o.type === "COVER")
    ) {
      this.seen.add("forced cover overrode the player's");
    }
    this.fitOrdersToShares();
    this.startExits(order);
  }

  /** A forced cover follows its short. Other orders whose shares are gone end, newest first. */
  fitOrdersToShares(): void {
    for (const order of this.openOrders().reverse()) {
      const { origin, ticker, type } = order;
      if (origin === "FORCED_COVER") {
        order.quantity = this.books.held(ticker).times(-1);
        if (!order.quantity.above(0)) order.status = "CANCELLED";
      } else if (!opens(type) && this.freeShares(ticker, type).below(0)) {
        order.status = "CANCELLED";
      }
    }
  }

  private collateral(size: Fraction): Fraction {
    return size.times(1.5).round(cashPlaces(this.world), "up");
  }

  private startExits(parent: Order): void {
    const start = (origin: Order["origin"], terms: Pick<Order, "kind"> & Partial<Order>): void => {
      this.orders.push({
        name: `${parent.name} ${origin}`,
        type: parent.type === "BUY" ? "SELL" : "COVER",
        ticker: parent.ticker,
        quantity: parent.quantity,
        timeInForce: "GTC",
        status: "OPEN",
        reservedCash: ZERO,
        origin,
        parent,
        ...terms,
      });
    };
    if (parent.stopLoss) start("STOP_LOSS", { kind: "STOP", stopPrice: parent.stopLoss });
    if (parent.takeProfit) start("TAKE_PROFIT", { kind: "LIMIT", limitPrice: parent.takeProfit });
  }
}
