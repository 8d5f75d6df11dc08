import { useTranslations } from "next-intl";
import { useBenchmarkLabel } from "@/components/performance/use-benchmark-label";
import type { DebriefResource } from "@/lib/contract/debrief";

export function useBenchmarkName(benchmark: DebriefResource["benchmark"]): string {
  const t = useTranslations("debrief");
  const label = useBenchmarkLabel();
  return label(benchmark?.name ?? t("basket"), benchmark?.withDividends ?? true);
}
