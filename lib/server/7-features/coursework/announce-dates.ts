import { SECOND_MS } from "@/lib/domain/time/time";
import { db } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { announceCoursework } from "./store-assignments";

export const DATES_POLL_MS = 5 * SECOND_MS;

/** Pages read everything again after a restart, so it need not be stored. */
let announcedUntil: Date | undefined;

/** Tells the pages of each game in which an assignment has just opened or fallen due. */
export async function announcePassedDates(): Promise<void> {
  const now = new Date(clock.nowMs());
  const passed = { gte: (announcedUntil ??= now), lt: now };
  const where = { OR: [{ opensAt: passed }, { dueAt: passed }] };
  for (const { gameId } of await db().assignment.groupBy({ by: "gameId", where }))
    await announceCoursework(db(), gameId);
  announcedUntil = now;
}
