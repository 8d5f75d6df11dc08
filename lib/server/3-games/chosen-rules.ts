import { PAUSE_SETTINGS } from "@/lib/contract/clock";
import type { Game } from "./game";

const RULES = [
  ...["commission", "commissionPercent", "execution", "allowShort", "allowFractions"],
  ...["maxPositionPercent", "requireNote", "rankBy", "blind"],
  ...PAUSE_SETTINGS,
  ...["cashRatePercent", "loanRatePercent", "borrowFeePercent", "floatingRates", "allowMargin"],
  ...["allowBonds", "allowOptions", "capExemptsFunds", "benchmarkTicker"],
  ...["maxTrades", "minPrice", "maxVolumePercent", "allowedTickers"],
  ...["income", "lifeEvents", "rivals"],
  ...["teamSize", "teamDecision", "teamFormation", "membersMayCancel"],
  ...["public", "allowLateJoin", "showHoldings", "allowComments"],
] as const;
type ChosenRules = Pick<Game, (typeof RULES)[number]>;

/** What its host chose, which players are shown and a copy keeps. */
export function chosenRulesOf(game: Game): ChosenRules {
  return Object.fromEntries(RULES.map((rule) => [rule, game[rule]])) as ChosenRules;
}
