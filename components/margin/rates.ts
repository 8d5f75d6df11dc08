import type { GameResource } from "@/lib/contract/games";

export const RATES = ["cashRatePercent", "loanRatePercent", "borrowFeePercent"] as const;
export type RateName = (typeof RATES)[number];

export const RATE_DIGITS = { minimumFractionDigits: 0, maximumFractionDigits: 4 };

/** Those that a player of this game can earn or pay. A cover or a bill can overdraw, so each brings a loan rate. */
export function ratesThatApply(game: GameResource): RateName[] {
  const isSet = (name: RateName): boolean => Number(game[name]) !== 0;
  const applies = {
    cashRatePercent: game.floatingRates || isSet("cashRatePercent"),
    loanRatePercent:
      (game.allowMargin || game.allowShort || game.lifeEvents) &&
      (game.floatingRates || isSet("loanRatePercent")),
    borrowFeePercent: isSet("borrowFeePercent"),
  };
  return RATES.filter((name) => applies[name]);
}
