import type { GameValues } from "./game-values";

const PLAIN = {
  feed: "SIMULATED",
  commission: "0",
  commissionPercent: "0",
  execution: "",
  allowShort: false,
  allowFractions: false,
  maxPositionPercent: "",
  requireNote: false,
  rankBy: "RETURN",
  capExemptsFunds: false,
  blind: false,
  pauseAtBigNews: false,
  showHoldings: false,
  hostPlays: true,
} as const;

/** A teacher can look behind a disguise, and in a crash would win by never trading. */
const LESSON = {
  ...PLAIN,
  hostPlays: false,
  maxPositionPercent: "25",
  capExemptsFunds: true,
  rankBy: "RISK_ADJUSTED",
} as const;

/** Each sets the same fields, so that nothing of one is left in the next. */
export const PRESETS = {
  plain: PLAIN,
  // Real prices are played blind, and an economy pauses at its news.
  crash: { ...LESSON, feed: "REPLAY", blind: true, pauseAtBigNews: true, requireNote: true },
  term: { ...LESSON, commission: "5" },
  club: { ...PLAIN, feed: "LIVE", allowFractions: true, showHoldings: true },
} as const satisfies Record<string, Pick<GameValues, keyof typeof PLAIN>>;

export type Preset = keyof typeof PRESETS;
