import type { Currency } from "../money/currency";
import { Decimal, type DecimalText } from "../money/decimal";
import { roundCash } from "../money/money";
import type { Shortfall } from "../orders/refusal";
import type { MarketView } from "../prices/market-view";
import { baseAfterLifeCash, type GrowthBase } from "./growth-base";
import { lifeEventIn, type LifeEventKind } from "./life-events";
import { ALL_IN_SAVINGS, type Plan } from "./plan";

export interface LifeRules {
  /** A month's pay, in the money of the first day. */
  income: Decimal;
  startMs: number;
  /** Null in a game without bills and windfalls. It tells those to come, so it is secret. */
  eventSeed: string | null;
}

/** A portfolio's state in a game with an income. It is stored as it is. */
export interface Life {
  /** How many months have been paid. */
  month: number;
  plan: Plan;
  /** As it stood at the end of the month in which its player first set one. */
  firstPlan: { plan: Plan; month: number; rebalanced: boolean } | null;
  /** The later months in which the player changed it or rebalanced once, and the last of them. */
  changeCount: number;
  changedMonth: number | null;
  /** Its player asked for one rebalancing, which waits for the next payday's prices. */
  rebalanceDue: boolean;
  /** What holdings have paid out since the last payday. */
  payouts: DecimalText;
  /** By ticker: cash that was too little to buy with, and joins the next payment. */
  carried: Readonly<Record<string, DecimalText>>;
  /** By ticker: why the plan's latest purchase was refused, which left the cash in savings. */
  refused: Readonly<Record<string, Shortfall["cause"]>>;
  /** Pay and windfalls, less bills. */
  netIncome: DecimalText;
  /** On the last payday and the one before: with its pay and event, and before its trades. */
  wealth: DecimalText;
  wealthBefore: DecimalText;
  /** The latest pay, and the latest bill or windfall, with what holdings were sold for on its day. */
  pay: DecimalText | null;
  lastEvent: { month: number; kind: LifeEventKind; amount: DecimalText; sold: DecimalText } | null;
  /** As in `GrowthBase`. */
  base: DecimalText;
  heldGrowth: DecimalText | null;
}

export function newLife(startingCash: Decimal): Life {
  const cash = startingCash.toString();
  return {
    month: 0,
    plan: ALL_IN_SAVINGS,
    firstPlan: null,
    changeCount: 0,
    changedMonth: null,
    rebalanceDue: false,
    payouts: "0",
    carried: {},
    refused: {},
    netIncome: "0",
    wealth: cash,
    wealthBefore: cash,
    pay: null,
    lastEvent: null,
    base: cash,
    heldGrowth: null,
  };
}

export function growthBaseOf({ base, heldGrowth }: Life): GrowthBase {
  return {
    equity: new Decimal(base),
    heldGrowth: heldGrowth === null ? undefined : new Decimal(heldGrowth),
  };
}

/** For any cash that comes from outside, or goes there. */
export function rebased(
  { income }: LifeRules,
  life: Life,
  equityBefore: Decimal,
  amount: Decimal,
): Life {
  const { equity, heldGrowth } = baseAfterLifeCash(
    growthBaseOf(life),
    equityBefore,
    amount,
    income,
  );
  return { ...life, base: equity.toString(), heldGrowth: heldGrowth?.toString() ?? null };
}

/** What the first day's 1 costs by a time. It stays 1 on a feed that knows no inflation. */
export function priceLevelAt(
  { startMs }: LifeRules,
  market: Pick<MarketView, "priceIndex">,
  atMs: number,
): Decimal {
  const [first, now] = [market.priceIndex(startMs), market.priceIndex(atMs)];
  return first && now ? new Decimal(now).div(first) : new Decimal(1);
}

export interface Payday {
  pay: Decimal;
  /** A bill's amount is below zero. */
  event: { kind: LifeEventKind; amount: Decimal } | null;
}

/** What a month brings to every player, if it is paid when prices are at `priceLevel`. */
export function paydayOf(
  { income, eventSeed }: LifeRules,
  month: number,
  priceLevel: Decimal,
  currency: Currency,
): Payday {
  const pay = roundCash(income.times(priceLevel), currency);
  const event = eventSeed !== null && month > 0 ? lifeEventIn(eventSeed, month) : null;
  return {
    pay,
    event: event && { kind: event.kind, amount: roundCash(pay.times(event.pays), currency) },
  };
}
