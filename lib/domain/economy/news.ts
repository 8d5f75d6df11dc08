import type { IndustryId } from "../prices/instrument";

/** Columns and channels whose calls are drawn by lot. */
export const PUNDITS = ["ROCKET", "OWL", "CRYSTAL", "WHISPER", "GLOOM"] as const;
export type Pundit = (typeof PUNDITS)[number];

/** A tip names a company too, and a forecast is about the market. */
export const NEWS_SUBJECTS = [
  "COMPANY",
  "INDUSTRY",
  "ECONOMY",
  "MARKET",
  "TIP",
  "FORECAST",
] as const;
export const NEWS_TONES = ["GOOD", "BAD", "NEUTRAL"] as const;

interface NewsTraits {
  about: (typeof NEWS_SUBJECTS)[number];
  tone: (typeof NEWS_TONES)[number];
  /** What the item's `figure` is. A price is for one share of that day. */
  figure?: "PERCENT" | "PRICE" | "COUNT";
}

export const NEWS_TRAITS = {
  /** By how much earnings were above or below what was expected. */
  REPORT_BEAT: { about: "COMPANY", tone: "GOOD", figure: "PERCENT" },
  REPORT_MISS: { about: "COMPANY", tone: "BAD", figure: "PERCENT" },
  REPORT_AS_EXPECTED: { about: "COMPANY", tone: "NEUTRAL" },
  REPORT_LOSS: { about: "COMPANY", tone: "BAD" },
  REPORT_BACK_IN_PROFIT: { about: "COMPANY", tone: "GOOD" },
  /** The new outlook, which may be below zero. */
  OUTLOOK_RAISED: { about: "COMPANY", tone: "GOOD", figure: "PERCENT" },
  OUTLOOK_CUT: { about: "COMPANY", tone: "BAD", figure: "PERCENT" },
  /** The new dividend for a quarter. */
  DIVIDEND_RAISED: { about: "COMPANY", tone: "GOOD", figure: "PRICE" },
  DIVIDEND_CUT: { about: "COMPANY", tone: "BAD", figure: "PRICE" },
  DIVIDEND_STOPPED: { about: "COMPANY", tone: "BAD" },
  DEBT_WARNING: { about: "COMPANY", tone: "BAD" },
  LAUNCH_HIT: { about: "COMPANY", tone: "GOOD" },
  LAUNCH_FLOP: { about: "COMPANY", tone: "BAD" },
  BREAKTHROUGH: { about: "COMPANY", tone: "GOOD" },
  RECALL: { about: "COMPANY", tone: "BAD" },
  LAWSUIT_WON: { about: "COMPANY", tone: "GOOD" },
  LAWSUIT_LOST: { about: "COMPANY", tone: "BAD" },
  CONTRACT_WON: { about: "COMPANY", tone: "GOOD" },
  CONTRACT_LOST: { about: "COMPANY", tone: "BAD" },
  CRAZE: { about: "COMPANY", tone: "GOOD" },
  BLUNDER: { about: "COMPANY", tone: "BAD" },
  /** The new shares for each old one. */
  SPLIT: { about: "COMPANY", tone: "NEUTRAL", figure: "COUNT" },
  /** The old shares for each new one. */
  REVERSE_SPLIT: { about: "COMPANY", tone: "NEUTRAL", figure: "COUNT" },
  /** The first close. */
  LISTING: { about: "COMPANY", tone: "NEUTRAL", figure: "PRICE" },
  /** What holders get for a share on the next trading day. */
  TAKEOVER: { about: "COMPANY", tone: "GOOD", figure: "PRICE" },
  BANKRUPTCY: { about: "COMPANY", tone: "BAD", figure: "PRICE" },
  INDUSTRY_UP: { about: "INDUSTRY", tone: "GOOD" },
  INDUSTRY_DOWN: { about: "INDUSTRY", tone: "BAD" },
  /** The new short rate. */
  RATE_RAISED: { about: "ECONOMY", tone: "NEUTRAL", figure: "PERCENT" },
  RATE_CUT: { about: "ECONOMY", tone: "NEUTRAL", figure: "PERCENT" },
  /** Inflation over twelve months. */
  INFLATION_UP: { about: "ECONOMY", tone: "BAD", figure: "PERCENT" },
  INFLATION_DOWN: { about: "ECONOMY", tone: "GOOD", figure: "PERCENT" },
  RECESSION_BEGINS: { about: "ECONOMY", tone: "BAD" },
  RECESSION_ENDS: { about: "ECONOMY", tone: "GOOD" },
  /** The size of the index's move in one bar, without its sign. */
  MARKET_SURGE: { about: "MARKET", tone: "GOOD", figure: "PERCENT" },
  MARKET_PLUNGE: { about: "MARKET", tone: "BAD", figure: "PERCENT" },
  MARKET_RECORD: { about: "MARKET", tone: "GOOD" },
  /** How far the index is below its peak. */
  BEAR_MARKET: { about: "MARKET", tone: "BAD", figure: "PERCENT" },
  TIP_BUY: { about: "TIP", tone: "GOOD" },
  TIP_SELL: { about: "TIP", tone: "BAD" },
  FORECAST_UP: { about: "FORECAST", tone: "GOOD" },
  FORECAST_DOWN: { about: "FORECAST", tone: "BAD" },
} as const satisfies Record<string, NewsTraits>;

export type NewsKind = keyof typeof NEWS_TRAITS;

/** A headline before it is put into words. */
export interface NewsItem {
  /** The close of the day on which it moved the price. */
  timeMs: number;
  kind: NewsKind;
  ticker?: string;
  industryId?: IndustryId;
  pundit?: Pundit;
  figure?: number;
  /** Rises by one with each item of its kind, so that wordings can take turns. */
  variant: number;
  /** How much it matters beside the day's other news: the largest is the day's headline. */
  weight: number;
  /** Worth stopping a class for. There are a handful in an ordinary year. */
  big?: true;
}
