import { useTranslations } from "next-intl";
import { playerName } from "@/components/ui/player-name";
import type { FileColumn } from "@/lib/client/tables/file-column";
import { isPlayer, type BoardLine } from "./board-lines";

type Part = "rank" | "player" | "equity" | "return" | "sharpe";

/** The leaderboard's columns in a file, which lists the players alone. */
export function useStandingsFile(): Record<Part, FileColumn<BoardLine>[]> {
  const t = useTranslations();
  return {
    rank: [{ header: t("leaderboard.rank"), number: (row) => isPlayer(row) && row.rank }],
    player: [
      { header: t("leaderboard.player"), text: (row) => isPlayer(row) && playerName(row) },
      { header: t("auth.username"), text: (row) => isPlayer(row) && row.userId },
    ],
    equity: [
      {
        header: t("glossary.equity.term"),
        number: (row) => isPlayer(row) && row.equity,
        currency: (row) => isPlayer(row) && row.currency,
      },
    ],
    return: [{ header: t("leaderboard.return"), percent: (row) => row.returnPercent }],
    sharpe: [{ header: t("leaderboard.sharpe"), number: (row) => row.sharpeRatio }],
  };
}
