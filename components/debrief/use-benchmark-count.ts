import { useTranslations } from "next-intl";
import type { ClassDebriefResource } from "@/lib/contract/debrief";
import { useBenchmarkName } from "./use-benchmark-name";

/** How many beat buying and holding. The projector and the class's debrief both say this sentence. */
export function useBenchmarkCount(debrief: ClassDebriefResource | undefined): string | null {
  const t = useTranslations("debrief.class.findings");
  const name = useBenchmarkName(debrief?.benchmark ?? null);
  if (!debrief?.benchmark || debrief.traderCount === 0) return null;
  return t("benchmark", { ahead: debrief.aheadOfBenchmark, traders: debrief.traderCount, name });
}
