import { sum, ZERO, type Fraction } from "./fraction";
import { Interest } from "./interest";
import {
  cashPlaces,
  contractOf,
  endPrice,
  hasEnded,
  lastPrice,
  restated,
  scaleOf,
  sessionOf,
  splitPlaces,
  type World,
} from "./world";

export type TradeType = "BUY" | "SELL" | "SHORT" | "COVER";

export const buys = (type: TradeType): boolean => type === "BUY" || type === "COVER";
export const opens = (type: TradeType): boolean => type === "BUY" || type === "SHORT";
/** The sign of the position that a trade of this type opens or closes. */
export const sideOf = (type: TradeType): number => (type === "BUY" || type === "SELL" ? 1 : -1);

export interface Deal {
  type: TradeType;
  ticker: string;
  quantity: Fraction;
}

export interface Trade extends Deal {
  /** That of its order. */
  name: string;
  day: number;
  price: Fraction;
  fee: Fraction;
  /** The signed change in cash. */
  amount: Fraction;
}

/** Cash and holdings. They follow from the world and the trades alone. */
export class Books {
  cash: Fraction;
  realized = ZERO;
  dividends = ZERO;
  fees = ZERO;
  /** With coupons. */
  interest = ZERO;
  readonly positions = new Map<string, { quantity: Fraction; cost: Fraction }>();
  /** Which rules came into play. */
  readonly seen = new Set<string>();
  private readonly accrued: Interest;

  constructor(private readonly world: World) {
    this.cash = world.rules.startingCash;
    this.accrued = new Interest(world, this.seen);
  }

  held(ticker: string): Fraction {
    return this.positions.get(ticker)?.quantity ?? ZERO;
  }

  /** What signed shares bring in. Rounding down is against the trader on both sides. */
  proceeds(ticker: string, shares: Fraction, price: Fraction, day: number): Fraction {
    const unrounded = shares.times(price).times(scaleOf(this.world, ticker, day));
    return unrounded.round(cashPlaces(this.world), "down");
  }

  priceDeal({ type, ticker, quantity }: Deal, price: Fraction, day: number) {
    const { commission, commissionPercent } = this.world.rules;
    const proceeds = this.proceeds(ticker, quantity.times(buys(type) ? -1 : 1), price, day);
    const gross = proceeds.abs();
    const fee = commission
      .plus(gross.times(commissionPercent).over(100))
      .round(cashPlaces(this.world), "up");
    return { gross, fee, amount: proceeds.minus(fee) };
  }

  value(ticker: string, day: number, price = lastPrice(this.world, ticker, day)): Fraction {
    const scale = scaleOf(this.world, ticker, day);
    return this.held(ticker).times(price).times(scale).round(cashPlaces(this.world), "halfEven");
  }

  equity(day: number): Fraction {
    return this.cash.plus(sum([...this.positions.keys()].map((ticker) => this.value(ticker, day))));
  }

  /** Whether it would be long and short at once, or close more than is held. */
  lacksShares({ type, ticker, quantity }: Deal): boolean {
    return this.held(ticker)
      .times(sideOf(type))
      .below(opens(type) ? 0 : quantity);
  }

  record({ type, ticker, quantity, fee, amount }: Trade): void {
    this.fees = this.fees.plus(fee);
    const shares = quantity.times(sideOf(type));
    if (!opens(type)) return this.close(ticker, shares, amount);
    const cost = (this.positions.get(ticker)?.cost ?? ZERO).minus(amount);
    this.positions.set(ticker, { quantity: this.held(ticker).plus(shares), cost });
    this.cash = this.cash.plus(amount);
  }

  /** What happens to holdings before the day's orders are tried. */
  openDay(day: number): void {
    if (day > 0) this.closeDay(day - 1);
    for (const ticker of [...this.positions.keys()]) {
      const { split, dividend } = sessionOf(this.world, ticker, day);
      const { isBond, contract } = this.world.series[ticker];
      const [long, short] = contract ? ["bought option", "written option"] : ["long", "short"];
      const side = this.held(ticker).sign > 0 ? long : short;
      if (split) {
        this.split(ticker, split, day);
        this.seen.add(`${split.above(1) ? "split" : "reverse split"} of a ${side}`);
      }
      if (dividend) {
        const amount = this.proceeds(ticker, this.held(ticker), dividend, day);
        this.cash = this.cash.plus(amount);
        if (isBond) this.interest = this.interest.plus(amount);
        else this.dividends = this.dividends.plus(amount);
        this.seen.add(`${isBond ? "coupon" : "dividend"} on a ${side}`);
      }
      if (!contract && hasEnded(this.world, ticker, day)) {
        this.payOut(ticker, day);
        this.seen.add(isBond ? "bond matured" : "series ended while held");
      }
    }
  }

  /** Closes a position whose series has ended. */
  payOut(ticker: string, day: number): void {
    this.cashOut(ticker, this.held(ticker), endPrice(this.world, ticker), day);
  }

  /** No more can happen on this day. Interest that is due is posted before the next one starts. */
  closeDay(day: number): void {
    const values = [...this.positions.keys()]
      .filter((ticker) => !contractOf(this.world, ticker))
      .map((ticker) => this.value(ticker, day));
    this.accrued.count(day, this.cash, sum(values.filter((value) => value.below(0))).abs());
    const amount = this.accrued.post(this.world.dates[day + 1]);
    this.cash = this.cash.plus(amount);
    this.interest = this.interest.plus(amount);
  }

  private split(ticker: string, split: Fraction, day: number): void {
    const position = this.positions.get(ticker);
    const shares = position.quantity.times(split);
    const kept = shares.round(splitPlaces(this.world, ticker), shares.sign > 0 ? "down" : "up");
    position.quantity = shares;
    const isContract = contractOf(this.world, ticker);
    if (isContract && shares.bottom === 2n) this.seen.add("split left part of a contract");
    if (shares.minus(kept).sign === 0) return;
    const price = restated(lastPrice(this.world, ticker, day - 1), split);
    this.cashOut(ticker, shares.minus(kept), price, day);
    this.seen.add(isContract ? "sliver of a contract paid out" : "fraction sold after a split");
  }

  private cashOut(ticker: string, shares: Fraction, price: Fraction, day: number): void {
    this.close(ticker, shares, this.proceeds(ticker, shares, price, day));
  }

  private close(ticker: string, shares: Fraction, amount: Fraction): void {
    const { quantity, cost } = this.positions.get(ticker);
    const removed = cost.times(shares).over(quantity).round(cashPlaces(this.world), "halfEven");
    this.cash = this.cash.plus(amount);
    this.realized = this.realized.plus(amount).minus(removed);
    this.positions.set(ticker, { quantity: quantity.minus(shares), cost: cost.minus(removed) });
    if (this.held(ticker).sign === 0) this.positions.delete(ticker);
  }
}

/** The books that these trades give, or undefined if one of them lacks the cash or the shares. */
export function replayTrades(world: World, trades: Trade[], today: number): Books | undefined {
  const books = new Books(world);
  for (let day = 0; day <= today; day++) {
    books.openDay(day);
    for (const trade of trades.filter((candidate) => candidate.day === day)) {
      if (books.lacksShares(trade)) return undefined;
      books.record(trade);
      if (world.rules.allowMargin) continue;
      if (trade.type !== "COVER" && trade.amount.below(0) && books.cash.below(0)) return undefined;
    }
  }
  return books;
}
