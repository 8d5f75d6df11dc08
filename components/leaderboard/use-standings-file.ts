import { useTranslations } from "next-intl";
import { memberNames, playerName } from "@/components/ui/player-name";
import type { FileColumn } from "@/lib/client/tables/file-column";
import type { RankBy } from "@/lib/contract/games";
import { isPlayer, placesGained, type BoardLine } from "./board-lines";
import { useBoardText } from "./use-board-text";

type Part = "rank" | "player" | "equity" | "return" | "score" | "notes";

/** The leaderboard's columns in a file, which lists the players alone. */
export function useStandingsFile(
  rankBy: RankBy,
  hasIncome: boolean,
  hasTeams: boolean,
): Record<Part, FileColumn<BoardLine>[]> {
  const t = useTranslations();
  const text = useBoardText();
  const scores: Record<RankBy, FileColumn<BoardLine>[]> = {
    RETURN: [],
    WEALTH: [],
    SHARPE: [
      { header: t("leaderboard.sharpe"), number: (row) => isPlayer(row) && row.sharpeRatio },
    ],
    RISK_ADJUSTED: [
      {
        header: t("glossary.riskAdjustedReturn.term"),
        percent: (row) => isPlayer(row) && row.riskAdjustedPercent,
      },
    ],
  };
  return {
    rank: [{ header: t("leaderboard.rank"), number: (row) => isPlayer(row) && row.rank }],
    player: [
      { header: t("leaderboard.player"), text: (row) => isPlayer(row) && playerName(row) },
      hasTeams
        ? { header: t("leaderboard.members"), text: (row) => isPlayer(row) && memberNames(row) }
        : { header: t("auth.username"), text: (row) => isPlayer(row) && row.userId },
    ],
    equity: [
      {
        header: t(rankBy === "WEALTH" ? "leaderboard.wealth" : "glossary.equity.term"),
        number: (row) => isPlayer(row) && row.equity,
        currency: (row) => isPlayer(row) && row.currency,
      },
    ],
    return: [{ header: t("leaderboard.return"), percent: (row) => row.returnPercent }],
    score: scores[rankBy],
    notes: [
      {
        header: t("leaderboard.placesGained"),
        number: (row) => isPlayer(row) && placesGained(row),
      },
      {
        header: t("leaderboard.remark"),
        text: (row) => isPlayer(row) && text.remarkOn(row, hasIncome),
      },
    ],
  };
}
