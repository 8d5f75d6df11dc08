import { MAX_TEAM_SIZE } from "@/lib/contract/team-rules";
import { THIRTY_YEARS_RULES } from "@/lib/contract/thirty-years";
import type { GameValues } from "./game-values";

export const USUAL_CASH = "100000";

const PLAIN = {
  feed: "SIMULATED",
  firstWeek: null,
  commission: "0",
  commissionPercent: "0",
  execution: "",
  allowShort: false,
  allowMargin: false,
  allowBonds: false,
  allowOptions: false,
  floatingRates: false,
  cashRatePercent: "0",
  loanRatePercent: "0",
  borrowFeePercent: "0",
  allowFractions: false,
  maxPositionPercent: "",
  requireNote: false,
  rankBy: "RETURN",
  capExemptsFunds: false,
  blind: false,
  pauseAtBigNews: false,
  income: "",
  lifeEvents: false,
  rivals: false,
  pauseEveryFiveYears: false,
  pauseAfterCrash: false,
  showHoldings: false,
  hostPlays: true,
  hasTeams: false,
  teamSize: "4",
  teamFormation: "HOST",
  teamDecision: "ANY_MEMBER",
  membersMayCancel: false,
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
  // Its sums depend on the currency.
  thirty: { ...PLAIN, ...THIRTY_YEARS_RULES, hostPlays: false },
  // Without loans or shorts: its clock jumps two months at a time, and nobody could react.
  tenWeeks: { ...LESSON, feed: "REPLAY", commission: "5", floatingRates: true, requireNote: true },
  term: { ...LESSON, commission: "5" },
  live: { ...PLAIN, feed: "LIVE", allowFractions: true, showHoldings: true },
  // On live prices where they are on.
  club: {
    ...PLAIN,
    allowFractions: true,
    hasTeams: true,
    teamSize: String(MAX_TEAM_SIZE),
    teamFormation: "ONE_TEAM",
    teamDecision: "MAJORITY",
  },
  // Without a cap, so that a student can borrow for one idea and see what that risks.
  course: {
    ...PLAIN,
    feed: "REPLAY",
    blind: true,
    hostPlays: false,
    rankBy: "RISK_ADJUSTED",
    commission: "5",
    allowShort: true,
    allowMargin: true,
    // Each is sent only where the prices allow it.
    allowBonds: true,
    allowOptions: true,
    floatingRates: true,
    loanRatePercent: "3",
    borrowFeePercent: "1",
  },
} as const satisfies Record<string, Pick<GameValues, keyof typeof PLAIN>>;

export type Preset = keyof typeof PRESETS;

/** In place of a preset's floating rates, on prices that come without a short rate. */
export const FIXED_RATES = { floatingRates: false, cashRatePercent: "2", loanRatePercent: "5" };
