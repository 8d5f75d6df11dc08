export const POSTING_KINDS = ["DEPOSIT", "TRADE", "SPLIT", "DIVIDEND", "SERIES_END"] as const;
export type PostingKind = (typeof POSTING_KINDS)[number];
