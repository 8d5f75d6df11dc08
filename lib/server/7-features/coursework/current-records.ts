import { run } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Assignment } from "./assignment";
import { checkTasks } from "./check-tasks";
import type { Course } from "./coursework-access";
import { readRecords, type Records } from "./records";

/**
 * A key is out at the due date, or when a host shows it, and reaches those whose choice is final by
 * then. That is stored, so that no later extension lets them choose again.
 */
const SHOW_KEYS = {
  name: "show-keys",
  takesLocks: true,
  text: `
    INSERT INTO "Work" ("taskId", "userId", "keyShown")
    SELECT t.id, $2, true
    FROM "Assignment" a JOIN "Task" t ON t."assignmentId" = a.id AND t.terms->>'kind' = 'MULTIPLE_CHOICE'
      LEFT JOIN "Submission" s ON s."assignmentId" = a.id AND s."userId" = $2
      LEFT JOIN "Work" w ON w."taskId" = t.id AND w."userId" = $2,
      LATERAL (SELECT a."dueAt" < $3::text::timestamptz AS past) due
    WHERE a.id = ANY($1::text[]) AND w."keyShown" IS NOT TRUE
      AND ((s."handedInAt" IS NOT NULL AND (due.past OR a."showKeys")) OR (due.past AND w."answeredAt" <= a."dueAt"))
    ORDER BY t.id
    ON CONFLICT ("taskId", "userId") DO UPDATE SET "keyShown" = true`,
};

/** With what has been earned by now, and the keys that the caller may know. */
export async function currentRecords(
  { caller, game, hosts }: Course,
  assignments: readonly Assignment[],
  userIds: readonly string[],
  { withTexts = false, opened }: { withTexts?: boolean; opened?: readonly Assignment[] },
): Promise<Records> {
  await checkTasks(game, userIds, { opened });
  if (!hosts && assignments.length > 0) {
    const now = new Date(clock.nowMs()).toISOString();
    await run(SHOW_KEYS, [assignments.map(({ id }) => id), caller.id, now]);
  }
  return readRecords(assignments, userIds, { knowsKeys: hosts, withTexts });
}
