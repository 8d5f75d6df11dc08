import { Books, buys, opens, sideOf, type Deal, type Trade, type TradeType } from "./books";
import { exact, greater, lesser, sum, ZERO, type Fraction } from "./fraction";
import {
  callsOrdered,
  canPayForOption,
  contractsHeld,
  setAside,
  sharesBehindCalls,
  writesCallsOn,
} from "./options";
import { isForced, type Order } from "./order";
import { cashPlaces, contractOf, scaleOf, sessionOf, sharePlaces, type World } from "./world";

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
    return this.heldOn(-1);
  }

  /** The sum of these positions' values. */
  worth(tickers: string[], moment: Moment = "close"): Fraction {
    const { books, world, day } = this;
    return sum(
      tickers.map((one) => books.value(one, day, sessionOf(world, one, day).bar?.[moment])),
    );
  }

  /** The size of the longs (1), less the calls written on them, or of the shorts (-1). */
  size(side: 1 | -1, moment: Moment = "close"): Fraction {
    if (side < 0) return this.worth(this.shorts(), moment).abs();
    const tickers = [...this.heldOn(1), ...contractsHeld(this, -1, "CALL")];
    return greater(this.worth(tickers, moment), ZERO);
  }

  get bust(): boolean {
    const { world, books } = this;
    return Boolean(world.rules.allowMargin) && books.positions.size === 0 && !books.cash.above(0);
  }

  /** What `order` itself reserves is free for it. */
  buyingPower(moment: Moment = "close", order?: Order): Fraction {
    const { books, world } = this;
    const shorts = this.size(-1, moment);
    if (!world.rules.allowMargin) return this.freeCash(order).minus(this.collateral(shorts));
    // Bought options bear no loan, and written puts count at the most that they can cost.
    const backing = [...this.heldOn(1), ...this.shorts(), ...contractsHeld(this, -1, "CALL")];
    const equity = books.cash.minus(setAside(this)).plus(this.worth(backing, moment));
    const reserved = this.openOrders()
      .filter((other) => other !== order)
      .map(({ ticker, reservedCash }) => reservedCash.times(contractOf(world, ticker) ? 2 : 1));
    const size = this.size(1, moment).plus(shorts);
    return greater(equity.times(2).minus(size).minus(sum(reserved)), ZERO);
  }

  /** What can go into a ticker. No loan can go into an option. */
  fundsFor(ticker: string, moment: Moment, order?: Order): Fraction {
    const { world } = this;
    const power = this.buyingPower(moment, order);
    if (!world.rules.allowMargin || !contractOf(world, ticker)) return power;
    return lesser(this.freeCash(order), power.over(2));
  }

  /** The shares that a sell or cover may still take. A bracket's two exits claim theirs once. */
  freeShares(ticker: string, type: TradeType, except?: Order): Fraction {
    const claims = this.openOrders(ticker)
      .filter((order) => order.type === type && !isForced(order))
      .filter((order) => order !== except && !(order.parent && order.parent === except?.parent))
      .map((order) => [order.parent ?? order, order.quantity] as const);
    const calls =
      type === "SELL" ? [sharesBehindCalls(this, ticker), callsOrdered(this, ticker, except)] : [];
    const claimed = sum([...new Map(claims).values(), ...calls]);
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
      .over(price.times(scaleOf(world, ticker, day)))
      .round(sharePlaces(world, ticker), "down");
    const most = opens(type) ? exact(1e9) : this.freeShares(ticker, type, held);
    const quantity = wanted.above(most) ? most : wanted;
    if (!quantity.above(0)) return ZERO;
    const cash = this.books.priceDeal({ type, ticker, quantity }, price, day).amount;
    if (!buys(type) && !cash.above(0)) return ZERO;
    if (cash.abs().above(amount)) throw new Error(`${order.name} would go beyond its amount`);
    return quantity;
  }

  canPay(deal: Deal, price: Fraction, buyingPower: Fraction): boolean {
    if (contractOf(this.world, deal.ticker)) return canPayForOption(this, deal, price, buyingPower);
    if (deal.type === "COVER") return true;
    const { gross, fee, amount } = this.books.priceDeal(deal, price, this.day);
    if (this.world.rules.allowMargin)
      return !opens(deal.type) || !gross.plus(fee).above(buyingPower);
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
    const contract = contractOf(this.world, ticker);
    if (contract)
      this.seen.add(`${type} ${contract.type} filled`).add(`${order.origin} option filled`);
    if (order.amount) this.seen.add(`${type} by amount filled`);
    if (type === "BUY" && this.books.cash.below(0)) this.seen.add("bought with a loan");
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
      } else if (origin === "MARGIN_CALL") {
        const held = this.books.held(ticker).times(sideOf(type));
        if (held.below(order.quantity)) order.quantity = held;
        if (!held.above(0)) order.status = "CANCELLED";
      } else if (!opens(type) && this.freeShares(ticker, type).below(0)) {
        order.status = "CANCELLED";
      } else {
        const underlying = writesCallsOn(this.world, order);
        if (underlying && this.freeShares(underlying, "SELL").below(0)) order.status = "CANCELLED";
      }
    }
  }

  /** Shares and bonds, held long (1) or short (-1). */
  private heldOn(side: 1 | -1): string[] {
    const { books, world } = this;
    return [...books.positions.keys()].filter(
      (ticker) => books.held(ticker).sign === side && !contractOf(world, ticker),
    );
  }

  private freeCash(order?: Order): Fraction {
    const reserved = this.reservedCash().minus(order?.reservedCash ?? 0);
    return this.books.cash.minus(setAside(this)).minus(reserved);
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
