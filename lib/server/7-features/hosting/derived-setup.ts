import type { NewGame } from "@/lib/contract/new-game";
import { violationAt } from "@/lib/contract/violations";
import type { BarPeriod } from "@/lib/domain/prices/bar-period";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";

/** Refuses bonds and options that the game's feed could not price. */
export function checkDerived(
  { feed, allowBonds, allowOptions }: NewGame,
  { hasRates, period }: { hasRates: boolean; period: BarPeriod },
): void {
  if (allowBonds && !hasRates) throw invalid(violationAt("allowBonds", "needsShortRate"));
  if (allowOptions && (feed === "LIVE" || period !== "DAY"))
    throw invalid(violationAt("allowOptions", "noOptionsOnFeed"));
}
