import type { PracticeLesson } from "@/lib/contract/games";
import { newGameSchema, type NewGame } from "@/lib/contract/new-game";
import {
  SECONDS_PER_MONTH,
  THIRTY_YEARS_ECONOMY,
  THIRTY_YEARS_RULES,
  thirtyYearsMoney,
} from "@/lib/contract/thirty-years";
import type { Currency } from "@/lib/domain/money/currency";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";

const ALONE = { feed: "REPLAY", allowLateJoin: false, allowComments: false } as const;

/** The form that a host would send for the same game. */
export function practiceForm(lesson: PracticeLesson, currency: Currency, t: Translator): NewGame {
  const lessons = {
    ONE_YEAR: {
      name: t("game.practice"),
      startingCash: "100000",
      allowFractions: true,
      pauseAtBigNews: true,
      secondsPerDay: 5,
      newEconomy: {},
    },
    THIRTY_YEARS: {
      name: t("game.practice.thirty"),
      ...THIRTY_YEARS_RULES,
      ...thirtyYearsMoney(currency),
      secondsPerDay: SECONDS_PER_MONTH,
      newEconomy: THIRTY_YEARS_ECONOMY,
    },
  };
  return newGameSchema.parse({ ...ALONE, ...lessons[lesson], currency });
}
