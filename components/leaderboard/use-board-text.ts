import { useTranslations } from "next-intl";
import { useBenchmarkLabel } from "@/components/performance/use-benchmark-label";
import type { BenchmarkFigures, LeaderboardRow, Rival } from "@/lib/contract/leaderboard";

/** Cents would only flicker in a race over decades. */
export const WHOLE = { minimumFractionDigits: 0, maximumFractionDigits: 0 } as const;

interface BoardText {
  nameOf: (line: BenchmarkFigures | Rival) => string;
  /** Why a player cannot win, if that is so. */
  remarkOn: (row: LeaderboardRow, hasIncome: boolean) => string | false;
}

export function useBoardText(): BoardText {
  const t = useTranslations("leaderboard");
  const label = useBenchmarkLabel();
  return {
    nameOf: (line) =>
      "kind" in line ? line.name : label(line.index?.name ?? t("basket"), line.withDividends),
    remarkOn: ({ bust, traded }, hasIncome) =>
      bust ? t("bust") : !traded && t(hasIncome ? "life.noPlan" : "noTrades"),
  };
}
