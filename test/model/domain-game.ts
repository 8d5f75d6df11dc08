import {
  deposit,
  emptyBook,
  endAllOrders,
  endOrder,
  openOrdersIn,
  putOrder,
} from "@/lib/domain/ledger/book";
import { historyOf } from "@/lib/domain/ledger/history";
import { OPENING_KEY } from "@/lib/domain/ledger/ledger";
import { Decimal } from "@/lib/domain/money/decimal";
import { restatesOptions, strikeAfter } from "@/lib/domain/options/strikes";
import { DAY_MS, endOfDay } from "@/lib/domain/time/time";
import { amendOrder } from "@/lib/domain/trading/amend-order";
import { settleInterest } from "@/lib/domain/trading/interest";
import { placeOrder } from "@/lib/domain/trading/place-order";
import { settle } from "@/lib/domain/trading/settle";
import { finishRequests } from "@/lib/domain/trading/try-orders";
import { undoTrade } from "@/lib/domain/trading/undo-trade";
import type { Command } from "./command";
import { actionsOf, pricesOf } from "./domain-feed";
import { isForced, type Changes, type Ticket } from "./order";
import { contractOf, hasEnded, lastPrice, quoted, rateOf, sessionOf, type World } from "./world";

const LEVELS = ["amount", "limitPrice", "stopPrice", "trailPercent", "takeProfit", "stopLoss"];

/** The model's words for the domain's refusals. */
const REASONS = {
  WHOLE_SHARES_ONLY: "fraction",
  EXIT_ON_WRONG_SIDE: "exit on the wrong side",
  SHORTING_OFF: "no shorting",
  OPPOSITE_POSITION: "long and short",
  SHARES_INSUFFICIENT: "shares",
  FUNDS_INSUFFICIENT: "cash",
  BUST: "bust",
  AMOUNT_TOO_SMALL: "amount too small",
  WHOLE_CONTRACTS_ONLY: "fraction",
  MARKET_OR_LIMIT_ONLY: "market or limit only",
  UNCOVERED_CALL: "uncovered call",
  NO_BID: "no bid",
  POSITION_CAP: "cap",
};

const decimal = (value): Decimal => new Decimal(String(value));

/**
 * The domain's rules on a model's world, with no server and no database. The world stands in for the
 * feed, and this for the services, which random-play.api.test.ts covers.
 */
export class DomainGame {
  readonly book;
  readonly timesMs: number[];
  readonly actions = [];
  market;
  private day = 0;
  private ids = 0;
  private readonly tickers: string[];
  private readonly rates = new Map();

  constructor(private readonly world: World) {
    const { currency, startingCash, commission, commissionPercent, ...rules } = world.rules;
    const fees = { commission: decimal(commission), commissionPercent: decimal(commissionPercent) };
    const interest = rules.cashRatePercent && {
      cashPercent: decimal(rules.cashRatePercent),
      loanPercent: decimal(rules.loanRatePercent),
      borrowPercent: decimal(rules.borrowFeePercent),
      floating: rules.floatingRates,
    };
    const cap = rules.maxPositionPercent;
    this.timesMs = world.dates.map(endOfDay);
    this.tickers = Object.keys(world.series);
    this.book = emptyBook(
      currency,
      { ...rules, ...fees, interest, maxPositionPercent: cap ? decimal(cap) : null },
      this.nowMs,
    );
    deposit(this.book, decimal(startingCash), OPENING_KEY, this.nowMs);
    this.market = this.viewMarket();
  }

  get nowMs(): number {
    return this.timesMs[this.day];
  }

  /** Answers why it was refused, in the model's words. */
  send(command: Command): string | undefined {
    switch (command.action) {
      case "trade":
      case "order":
        return this.place(command.name, command.ticket);
      case "amend":
        return this.amend(this.orderNamed(command.name), command.changes);
      case "cancel":
        return this.cancel(this.orderNamed(command.name));
      case "delete":
        return this.undo(this.orderNamed(command.name));
      case "advance":
        return void this.advance(command.days);
    }
  }

  /** As the model names it. */
  nameOf({ origin, note, parentId, ticker, placedMs }): string {
    if (origin === "PLAYER") return note;
    if (isForced({ origin }))
      return `${origin} ${ticker} ${this.world.dates[this.timesMs.indexOf(placedMs)]}`;
    return `${this.book.unsaved.orders.get(parentId).note} ${origin}`;
  }

  private orderNamed(name: string) {
    return [...this.book.unsaved.orders.values()].find((order) => this.nameOf(order) === name);
  }

  private rateAt(currency: string, timeMs: number) {
    const key = `${currency} ${timeMs}`;
    if (!this.rates.has(key)) {
      const ticker = this.tickers.find((one) => this.world.series[one].currency === currency);
      const rate = rateOf(this.world, ticker, this.dayAt(timeMs));
      this.rates.set(key, { rate: String(rate), timeMs });
    }
    return this.rates.get(key);
  }

  private dayAt(timeMs: number): number {
    return this.timesMs.findLastIndex((closeMs) => closeMs <= timeMs);
  }

  private termsOf(ticker: string) {
    const contract = contractOf(this.world, ticker);
    const strikeAt = (atMs: number): Decimal =>
      this.actions
        .filter((action) => action.ticker === contract.underlying && action.timeMs <= atMs)
        .filter(restatesOptions)
        .reduce(strikeAfter, decimal(contract.strike));
    return contract && { multiplier: 100, strikeAt };
  }

  private viewMarket() {
    const byTicker = (value) => new Map(this.tickers.map((ticker) => [ticker, value(ticker)]));
    return {
      currencies: byTicker((ticker) => this.world.series[ticker].currency),
      lastPrices: byTicker((ticker) => decimal(lastPrice(this.world, ticker, this.day))),
      contracts: byTicker((ticker) => this.termsOf(ticker)),
      rates: (from, _to, timeMs) => this.rateAt(from, timeMs),
      isTradingDay: (dayMs) => this.timesMs.includes(dayMs + DAY_MS - 1),
      shortRatePercent: (atMs) => String(this.world.shortRates[this.dayAt(atMs)]),
      newId: () => String(++this.ids),
    };
  }

  private quoteOf(ticker: string) {
    const last = this.market.lastPrices.get(ticker).toString();
    const stale = !sessionOf(this.world, ticker, this.day).bar;
    const [bid, ask] = [false, true].map((isAsk) =>
      String(quoted(this.world, ticker, lastPrice(this.world, ticker, this.day), isAsk)),
    );
    return { ticker, bid, ask, last, timeMs: this.nowMs, stale };
  }

  private amend(order, changes: Changes): string | undefined {
    if (order.status !== "OPEN") return "order ended";
    if (isForced(order)) return "order is forced";
    const { nowMs } = this;
    const terms = Object.entries(changes).map(([name, value]) => [name, decimal(value)]);
    const outcome = amendOrder(this.book, this.market, order, {
      changes: { ...(changes.quantity && { amount: null }), ...Object.fromEntries(terms) },
      quote: this.quoteOf(order.ticker),
      nowMs,
      completeUntilMs: nowMs,
    });
    return "cause" in outcome ? (REASONS[outcome.cause] ?? outcome.cause) : undefined;
  }

  private place(note: string, ticket: Ticket): string | undefined {
    const { world, day, nowMs } = this;
    const { ticker } = ticket;
    if (hasEnded(world, ticker, day)) return "series ended";
    const levels = Object.fromEntries(
      LEVELS.map((name) => [name, ticket[name] ? decimal(ticket[name]) : null]),
    );
    const outcome = placeOrder(this.book, this.market, {
      terms: { ...ticket, ...levels, quantity: decimal(ticket.quantity ?? 0), quoteId: null, note },
      quote: this.quoteOf(ticker),
      nowMs,
      dayOrderLifeMs: null,
    });
    return "cause" in outcome ? (REASONS[outcome.cause] ?? outcome.cause) : undefined;
  }

  private cancel(order): string | undefined {
    if (order.status !== "OPEN") return "order ended";
    if (isForced(order)) return "order is forced";
    putOrder(this.book, { ...order, cancelMs: this.nowMs });
    finishRequests(this.book, () => this.nowMs);
  }

  private undo(order): string | undefined {
    const { book, nowMs, actions } = this;
    const { fills, postings, orders } = book.unsaved;
    const fill = fills.find((one) => one.order.id === order.id);
    // The server rolls its transaction back instead.
    const trial = {
      ...book,
      positions: new Map(book.positions),
      openOrders: new Map(book.openOrders),
      unsaved: { fills, postings: [...postings], orders: new Map(orders) },
    };
    const exits = openOrdersIn(book, order.ticker).filter(({ parentId }) => parentId === order.id);
    for (const voided of [order, ...exits]) endOrder(trial, voided, "TRANSACTION_DELETED", nowMs);
    const priceAt = (ticker, atMs) => decimal(lastPrice(this.world, ticker, this.dayAt(atMs)));
    const past = { history: historyOf(postings), actions, priceAt };
    if (undoTrade(trial, this.market, past, fill.transactionId).length > 0) return "delete blocked";
    Object.assign(book, trial);
    fills.splice(fills.indexOf(fill), 1);
  }

  private advance(days: number): void {
    const { world, book, market, actions } = this;
    const lastDay = world.dates.length - 1;
    const steps = [];
    while (steps.length < days && this.day < lastDay) {
      const day = ++this.day;
      const timeMs = this.nowMs;
      const prices = new Map();
      for (const ticker of this.tickers) {
        actions.push(...actionsOf(world, ticker, day, timeMs));
        if (sessionOf(world, ticker, day).bar) prices.set(ticker, pricesOf(world, ticker, day));
      }
      steps.push({ kind: "BAR", startMs: timeMs + 1 - DAY_MS, timeMs, closesDay: true, prices });
    }
    Array.from(settle(book, { market, steps, actions, untilMs: this.nowMs }));
    this.market = this.viewMarket();
    if (this.day < lastDay) return;
    endAllOrders(book, "GAME_ENDED", this.nowMs);
    settleInterest(book, this.market, this.nowMs);
  }
}
