export const POSTING_KINDS = [
  "DEPOSIT",
  "TRADE",
  "SPLIT",
  "DIVIDEND",
  "SERIES_END",
  "INTEREST",
  "PAY",
  "BILL",
  "WINDFALL",
  "COUPON",
] as const;
export type PostingKind = (typeof POSTING_KINDS)[number];

export type LedgerAccount = "CASH" | "POSITION" | "MARKET" | "DIVIDENDS" | "CAPITAL" | "INTEREST";

/**
 * TRANSFER is cash from outside, which is no gain or loss. TRADE is the player's decision. HOLDINGS
 * follows from what was held, so a changed history works it out again.
 */
export type PostingCause = "TRANSFER" | "TRADE" | "HOLDINGS";

interface PostingTraits {
  cause: PostingCause;
  /** What MARKET has lost is the portfolio's realised profit. */
  counterparty: LedgerAccount;
  /** Within one moment, the lower takes effect first. */
  rank: number;
  /** Where its cash counts in the parts of profit. */
  profit: "dealing" | "dividends" | "interest" | "none";
  /** Where its cash counts in the sources of a result. `returns` are split by their instrument's parts. */
  source: "returns" | "interest" | "costs" | "none";
}

const TRANSFER: PostingTraits = {
  cause: "TRANSFER",
  counterparty: "CAPITAL",
  rank: 3,
  profit: "none",
  source: "none",
};

/** Code that treats kinds differently asks here, so a new kind does not compile until it has a row. */
export const POSTING_TRAITS: Readonly<Record<PostingKind, PostingTraits>> = {
  INTEREST: {
    cause: "HOLDINGS",
    counterparty: "INTEREST",
    rank: -1,
    profit: "interest",
    source: "interest",
  },
  SPLIT: {
    cause: "HOLDINGS",
    counterparty: "MARKET",
    rank: 0,
    profit: "dealing",
    source: "returns",
  },
  DIVIDEND: {
    cause: "HOLDINGS",
    counterparty: "DIVIDENDS",
    rank: 1,
    profit: "dividends",
    source: "returns",
  },
  COUPON: {
    cause: "HOLDINGS",
    counterparty: "INTEREST",
    rank: 1,
    profit: "interest",
    source: "returns",
  },
  SERIES_END: {
    cause: "HOLDINGS",
    counterparty: "MARKET",
    rank: 2,
    profit: "dealing",
    source: "returns",
  },
  DEPOSIT: TRANSFER,
  PAY: TRANSFER,
  BILL: TRANSFER,
  WINDFALL: TRANSFER,
  TRADE: { cause: "TRADE", counterparty: "MARKET", rank: 3, profit: "dealing", source: "returns" },
};

export function causeOf({ kind }: { kind: PostingKind }): PostingCause {
  return POSTING_TRAITS[kind].cause;
}
