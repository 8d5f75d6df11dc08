import { useTranslations } from "next-intl";
import { useBenchmarkLabel } from "@/components/performance/use-benchmark-label";
import type { BenchmarkFigures } from "@/lib/contract/leaderboard";

interface BoardText {
  benchmarkName: (benchmark: BenchmarkFigures) => string;
}

export function useBoardText(): BoardText {
  const t = useTranslations("leaderboard");
  const label = useBenchmarkLabel();
  return {
    benchmarkName: ({ index, withDividends }) => label(index?.name ?? t("basket"), withDividends),
  };
}
