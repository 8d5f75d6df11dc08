import { useTranslations } from "next-intl";
import { useFormat } from "@/lib/client/browser/format";
import type { BenchmarkFigures } from "@/lib/contract/leaderboard";

interface BoardText {
  benchmarkName: (benchmark: BenchmarkFigures) => string;
  sharpeRatio: (ratio: string | null) => string;
}

export function useBoardText(): BoardText {
  const t = useTranslations("leaderboard");
  const format = useFormat();
  return {
    benchmarkName: ({ index }) => index?.name ?? t("basket"),
    sharpeRatio: (ratio) =>
      ratio === null ? "–" : format.number(ratio, { minimumFractionDigits: 2 }),
  };
}
