import { emptyBook, post, type Book } from "../ledger/book";
import { inOrderOfEffect } from "../ledger/history";
import type { Posting } from "../ledger/ledger";
import type { Position } from "../ledger/position";
import type { Decimal } from "../money/decimal";
import type { MarketView } from "../prices/market-view";
import type { CorporateAction } from "../prices/prices";
import { applyAction } from "./corporate-actions";
import { accrue, settleInterest } from "./interest";

export interface Holdings {
  cash: Decimal;
  positions: ReadonlyMap<string, Position>;
}

/** The last price by a time, in the shares of that time. */
export type PriceAt = (ticker: string, atMs: number) => Decimal | undefined;

export function marketAsOf(market: MarketView, priceAt: PriceAt, atMs: number): MarketView {
  return { ...market, lastPrices: { get: (ticker) => priceAt(ticker, atMs) } };
}

/** How a history differs from the one that was posted. */
export interface WhatIf {
  market: MarketView;
  /** Their effect is worked out anew, from what the walk's book holds by then. */
  actions: readonly CorporateAction[];
  /** Of what is shorted. Given this, the walk works out interest anew, up to the time that it is asked for. */
  priceAt?: PriceAt | undefined;
  /** What to post in a posting's place, or null for nothing. */
  repost?: (book: Book, posting: Posting) => Posting | null;
}

/** Builds a portfolio's book again from nothing, in the order in which things took effect. */
export class HistoryWalk {
  readonly book: Book;
  /** The next comes last. */
  private readonly pending: (Posting | CorporateAction)[];
  private accruedMs: number | undefined;

  constructor(
    { currency, rules }: Pick<Book, "currency" | "rules">,
    postings: readonly Posting[],
    private readonly whatIf?: WhatIf,
  ) {
    this.book = emptyBook(currency, rules, 0);
    this.pending = [...(whatIf?.actions ?? []), ...postings].sort(inOrderOfEffect).reverse();
  }

  /** Starts from what was held before the first of `postings`. */
  static onFrom(
    start: Pick<Book, "currency" | "rules"> & Partial<Holdings>,
    postings: readonly Posting[],
  ): HistoryWalk {
    const walk = new HistoryWalk(start, postings);
    walk.book.cash = start.cash ?? walk.book.cash;
    for (const [ticker, held] of start.positions ?? []) walk.book.positions.set(ticker, held);
    return walk;
  }

  /** Walks on through `untilMs`, and pauses at each posting while the book is still without it. */
  *postingsUntil(untilMs: number): Generator<Posting> {
    const { book, pending, whatIf } = this;
    for (let next = pending.at(-1); next && next.timeMs <= untilMs; next = pending.at(-1)) {
      pending.pop();
      this.accrueUntil(next.timeMs);
      if ("eventKey" in next) {
        yield next;
        const posting = whatIf?.repost ? whatIf.repost(book, next) : next;
        if (posting) post(book, posting);
      } else if (whatIf) {
        applyAction(book, whatIf.market, next);
      }
    }
    if (Number.isFinite(untilMs)) this.accrueUntil(untilMs);
  }

  /** The book as it stood at `timeMs`, with its history in `unsaved.postings`. */
  bookAt(timeMs = Infinity): Book {
    Array.from(this.postingsUntil(timeMs));
    return this.book;
  }

  /** Posts what has accrued by the time that has been walked to, as when play ends. */
  closeAt(timeMs: number): void {
    const { market, priceAt } = this.whatIf ?? {};
    if (market && priceAt) settleInterest(this.book, marketAsOf(market, priceAt, timeMs), timeMs);
  }

  stopAccruing(): void {
    this.accruedMs = Infinity;
  }

  private accrueUntil(timeMs: number): void {
    const { market, priceAt } = this.whatIf ?? {};
    if (!market || !priceAt) return;
    const marketAt = (atMs: number): MarketView => marketAsOf(market, priceAt, atMs);
    accrue(this.book, marketAt, this.accruedMs ?? timeMs, timeMs);
    this.accruedMs = Math.max(this.accruedMs ?? timeMs, timeMs);
  }
}
