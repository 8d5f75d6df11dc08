import { useTranslations } from "next-intl";
import { ageAt, MONTHS_A_YEAR, monthsSince } from "@/lib/domain/life/months";
import { useFormat, type Format } from "../browser/format";
import { useGameId } from "./current-game";
import { useGame } from "./game-queries";

/** Words a time in a game, by default the current one. Where an income is paid at each step, that is the player's age. */
export function useGameMoment(gameId?: string): Format["moment"] {
  const t = useTranslations("life");
  const format = useFormat();
  const currentId = useGameId();
  const game = useGame(gameId ?? currentId).data;
  if (!game?.income || !game.startDate || game.period !== "MONTH") return format.moment;
  const startMs = Date.parse(game.startDate);
  return (moment) => {
    const month = monthsSince(startMs, Date.parse(moment));
    return month < 0
      ? t("before", { months: -month })
      : t("moment", { age: ageAt(month), months: month % MONTHS_A_YEAR });
  };
}
