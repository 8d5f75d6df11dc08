import { isUnusuallyHigh, UNUSUAL_PERCENT } from "./luck";

/** Why a player has no luck percentile. */
export const NO_LUCK_REASONS = [
  "NO_TRADES",
  "NO_TIME",
  "FEW_INSTRUMENTS",
  "NO_DIFFERENCE",
  "NO_PRICES",
  "MANY_TRADES",
  "HAS_INCOME",
] as const;
export type NoLuckReason = (typeof NO_LUCK_REASONS)[number];

/** Each names a sentence that the debrief says to a player. */
export const FINDINGS = [
  ...NO_LUCK_REASONS,
  "LUCK_HIGH",
  "LUCK_USUAL",
  "LUCK_LOW",
  "FEW_OUTCOMES",
  "AHEAD_OF_BENCHMARK",
  "BEHIND_BENCHMARK",
  "TRADING_HELPED",
  "TRADING_HURT",
  "FEW_BASKETS",
  "DEEP_FALL",
  "HIGH_FEES",
] as const;
export type Finding = (typeof FINDINGS)[number];

/** With fewer, one outcome alone holds more than the unusual 5%. */
const MIN_OUTCOMES = 100 / UNUSUAL_PERCENT;
const FEW_BASKETS = 2;
const DEEP_FALL_PERCENT = 20;
const HIGH_FEES_PERCENT = 1;

/** All but `luck` and `instruments` are percentages. */
export interface Figures {
  /** Null for one who traded only what random portfolios cannot copy. */
  luck: { percentile: number; outcomes: number } | NoLuckReason | null;
  instruments: number;
  own: number;
  benchmark: number | null;
  untouched: number;
  drawdown: number;
  /** Of the starting cash, or with an income of all that was paid in. */
  fees: number;
}

function luckFindings({ luck }: Figures): Finding[] {
  if (luck === null) return [];
  if (typeof luck === "string") return [luck];
  if (luck.outcomes < MIN_OUTCOMES) return ["FEW_OUTCOMES"];
  if (isUnusuallyHigh(luck.percentile)) return ["LUCK_HIGH"];
  return [luck.percentile < UNUSUAL_PERCENT ? "LUCK_LOW" : "LUCK_USUAL"];
}

export function findingsOf(figures: Figures): Finding[] {
  const { luck, instruments, own, benchmark, untouched, drawdown, fees } = figures;
  if (luck === "NO_TIME") return [luck];
  const candidates: [Finding, boolean][] = [
    ["AHEAD_OF_BENCHMARK", benchmark !== null && own > benchmark],
    ["BEHIND_BENCHMARK", benchmark !== null && own < benchmark],
    ["TRADING_HELPED", own > untouched],
    ["TRADING_HURT", own < untouched],
    ["FEW_BASKETS", instruments > 0 && instruments <= FEW_BASKETS],
    ["DEEP_FALL", drawdown >= DEEP_FALL_PERCENT],
    ["HIGH_FEES", fees >= HIGH_FEES_PERCENT],
  ];
  return [...luckFindings(figures), ...candidates.flatMap(([name, holds]) => (holds ? name : []))];
}
