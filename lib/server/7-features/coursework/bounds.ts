import type { Bounds } from "@/lib/domain/coursework/check-task";
import { endOfDay, type Day } from "@/lib/domain/time/time";
import { run } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Game } from "@/lib/server/3-games/game";
import type { Assignment } from "./assignment";

const DAYS_AT = {
  name: "game-days-at",
  text: `SELECT ms, (SELECT "fromDate"::text FROM "ClockStep"
                     WHERE "gameId" = $1 AND at > to_timestamp(ms / 1000) ORDER BY at, "fromDate" LIMIT 1) AS day
         FROM unnest($2::float8[]) ms`,
};

/** The last moment before the opening, and the last that is on time. */
function wallBoundsOf({ opensMs, dueMs }: Assignment): [number | null, number | null] {
  return [opensMs === null ? null : opensMs - 1, dueMs];
}

/** Puts the dates of these assignments that have passed on the game's clock too. */
export async function findBounds(
  { id, clockDate }: Game,
  assignments: readonly Assignment[],
): Promise<(assignment: Assignment) => Bounds> {
  const nowMs = clock.nowMs();
  const passed = assignments
    .flatMap(wallBoundsOf)
    .filter((ms): ms is number => ms !== null && ms < nowMs);
  const days =
    clockDate !== null && passed.length > 0
      ? await run<{ ms: number; day: Day | null }>(DAYS_AT, [id, passed])
      : [];
  const dayAt = new Map(days.map(({ ms, day }) => [ms, day]));
  const momentAt = (wallMs: number | null): Bounds["due"] => {
    if (wallMs === null || wallMs >= nowMs) return null;
    // With no step since, a replay still stands where it stood then.
    return { wallMs, timeMs: clockDate ? endOfDay(dayAt.get(wallMs) ?? clockDate) : wallMs };
  };
  return (assignment) => {
    const [opensMs, dueMs] = wallBoundsOf(assignment);
    return { opens: momentAt(opensMs), due: momentAt(dueMs) };
  };
}
