import { randomInt } from "node:crypto";
import type { NewGame } from "@/lib/contract/new-game";
import { violationAt } from "@/lib/contract/violations";
import { eraSpan } from "@/lib/domain/history/eras";
import type { Span } from "@/lib/domain/time/day-span";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import type { DatasetWithInstruments } from "@/lib/server/4-prices/datasets/dataset-access";
import { findHistory, startYearsOf } from "@/lib/server/4-prices/history/eras";

/** The real history and the real days that a form's `era` stands for. With no year, any is as likely. */
export async function pickEra(
  caller: Caller,
  form: NewGame,
  startYear: number | undefined,
): Promise<{ dataset: DatasetWithInstruments; span: Span; choice: Game["era"] }> {
  const misplaced = (["datasetId", "startDate", "endDate"] as const).filter((field) => form[field]);
  if (misplaced.length > 0)
    throw invalid(...misplaced.map((field) => violationAt(field, "notWithEra")));
  const dataset = await findHistory(caller);
  const years = dataset && startYearsOf(dataset);
  if (!dataset || !years) throw invalid(violationAt("era", "noHistory"));
  const [first, last] = years;
  if (startYear === undefined)
    return { dataset, span: eraSpan(randomInt(first, last + 1)), choice: "DRAWN" };
  if (startYear < first || startYear > last) {
    const bounds = { first: String(first), last: String(last) };
    throw invalid(violationAt("era.startYear", "outsideHistory", bounds));
  }
  return { dataset, span: eraSpan(startYear), choice: "CHOSEN" };
}
