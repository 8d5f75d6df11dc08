import { useTranslations } from "next-intl";
import type { DebriefResource } from "@/lib/contract/debrief";

export function useBenchmarkName(benchmark: DebriefResource["benchmark"]): string {
  const t = useTranslations("debrief");
  return benchmark?.name ?? t("basket");
}
