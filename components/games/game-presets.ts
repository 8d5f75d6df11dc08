import type { GameValues } from "./new-game-values";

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
  blind: false,
  showHoldings: false,
} as const;

/** Each sets the same fields, so that nothing of one is left in the next. */
export const PRESETS = {
  plain: PLAIN,
  crash: { ...PLAIN, feed: "REPLAY", blind: true, maxPositionPercent: "25", requireNote: true },
  term: { ...PLAIN, rankBy: "SHARPE", maxPositionPercent: "25", commission: "5" },
  club: { ...PLAIN, feed: "LIVE", allowFractions: true, showHoldings: true },
} as const satisfies Record<string, Pick<GameValues, keyof typeof PLAIN>>;

export type Preset = keyof typeof PRESETS;
