import type { LifeEventKind } from "../life/life-events";
import type { SeriesEndReason } from "../prices/prices";
import { ZERO, type Decimal, type DecimalText } from "../money/decimal";
import type { TradeType } from "../orders/order";
import { POSTING_TRAITS, type LedgerAccount, type PostingKind } from "./posting-kind";

/** The event key of the starting cash. Any other deposit is a host's adjustment. */
export const OPENING_KEY = "opening";

/** The facts behind a posting that its entries do not show. Which are set depends on its kind. */
export interface PostingDetail {
  transactionId?: string;
  type?: TradeType;
  marginCall?: true;
  automatic?: "PLAN" | "BILL";
  /** The shares traded, sold as a fraction, or paid a dividend. Signed like a position's change. */
  shares?: DecimalText;
  /** For each of those shares, in `priceCurrency`. */
  price?: DecimalText;
  priceCurrency?: string;
  fxRate?: DecimalText;
  fee?: DecimalText;
  newShares?: number;
  oldShares?: number;
  /** Why a host added or removed cash. */
  reason?: string;
  /** The month that interest is for, and the two charges that are netted in it. */
  month?: string;
  loanInterest?: DecimalText;
  borrowFee?: DecimalText;
  seriesEndReason?: SeriesEndReason;
  /** An option's at the time, which after a split is not the one in its ticker. */
  strike?: DecimalText;
  /** What an option was settled against. */
  underlyingPrice?: DecimalText;
  /** Shares that were sold to pay for a written call. */
  callPayment?: true;
  /** The month that pay, a bill or a windfall is for, counted from 1. */
  lifeMonth?: number;
  lifeEvent?: LifeEventKind;
  /** With pay: these two of `Life` as that month left them, so that a chart needs no prices. */
  wealth?: DecimalText;
  netIncome?: DecimalText;
}

/** The changes that one event makes to a portfolio. */
export interface Movement {
  cash: Decimal;
  quantity: Decimal;
  cost: Decimal;
}

export interface Posting extends Movement {
  kind: PostingKind;
  /** Names what happened, so that it cannot be posted twice. */
  eventKey: string;
  /** It mends the earlier posting with the same key. */
  correction: boolean;
  ticker: string | null;
  timeMs: number;
  detail: PostingDetail;
}

export interface LedgerEntry {
  account: LedgerAccount;
  amount: Decimal;
  quantity: Decimal;
}

/** The balanced entries of a posting: the counterparty gives whatever the portfolio gets. */
export function entriesOf({ kind, cash, cost, quantity }: Posting): LedgerEntry[] {
  const entries: LedgerEntry[] = [
    { account: "CASH", amount: cash, quantity: ZERO },
    { account: "POSITION", amount: cost, quantity },
    {
      account: POSTING_TRAITS[kind].counterparty,
      amount: cash.plus(cost).neg(),
      quantity: quantity.neg(),
    },
  ];
  return entries.filter((entry) => !entry.amount.isZero() || !entry.quantity.isZero());
}

export function realizedProfitOf({ kind, cash, cost }: Posting): Decimal {
  return POSTING_TRAITS[kind].counterparty === "MARKET" ? cash.plus(cost) : ZERO;
}

export function movesNothing({ cash, quantity, cost }: Movement): boolean {
  return cash.isZero() && quantity.isZero() && cost.isZero();
}
