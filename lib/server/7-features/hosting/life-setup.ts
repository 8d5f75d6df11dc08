import { randomBytes } from "node:crypto";
import type { NewGame } from "@/lib/contract/new-game";
import { violationAt, type Violation } from "@/lib/contract/violations";
import { MAX_LIFE_YEARS, MONTHS_A_YEAR, monthsSince } from "@/lib/domain/life/months";
import { startOfDay } from "@/lib/domain/time/time";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";
import type { Game } from "@/lib/server/3-games/game";

const SEED_BYTES = 16;

/** Checks the form's rules on pay, and draws the secret of its bills. */
export function lifeSetupFor(form: NewGame): { lifeSeed: string | null } {
  const chosen = (fields: readonly (keyof NewGame)[], name: string): Violation[] =>
    fields.filter((field) => form[field]).map((field) => violationAt(field, name));
  const violations = form.income
    ? [
        ...(form.feed === "REPLAY" ? [] : [violationAt("income", "replayOnly")]),
        // A bill could take the cash that backs a loan. And a landing game has no limit on players.
        ...chosen(
          ["allowShort", "allowMargin", "allowBonds", "allowOptions", "landing"],
          "notWithIncome",
        ),
      ]
    : chosen(["lifeEvents", "rivals"], "needsIncome");
  if (violations.length > 0) throw invalid(...violations);
  return { lifeSeed: form.lifeEvents ? randomBytes(SEED_BYTES).toString("hex") : null };
}

export function checkLifeSpan({
  income,
  startDate,
  endDate,
}: Pick<Game, "income" | "startDate" | "endDate">): void {
  if (!income || !startDate || !endDate) return;
  if (monthsSince(startOfDay(startDate), startOfDay(endDate)) > MAX_LIFE_YEARS * MONTHS_A_YEAR)
    throw invalid(violationAt("endDate", "lifeTooLong", { max: MAX_LIFE_YEARS }));
}
