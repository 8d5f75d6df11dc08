import { stepsAfter, type Timetable } from "@/lib/domain/time/timetable";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import { Prisma } from "@/lib/server/1-runtime/generated/client";
import { clock } from "@/lib/server/1-runtime/process/clock";

/** Its steps count from now, so no change makes a past one. `tx` has made or locked the replay. */
export async function storeTimetable(
  tx: Db,
  gameId: string,
  timetable: Timetable | null,
): Promise<void> {
  const [nextMs] = timetable && !timetable.paused ? stepsAfter(timetable, clock.nowMs(), 1) : [];
  await tx.game.update({
    where: { id: gameId },
    data: {
      timetable: (timetable as object | null) ?? Prisma.DbNull,
      nextStepAt: nextMs === undefined ? null : new Date(nextMs),
    },
  });
  await publish(tx, { topic: `game:${gameId}`, kind: "game" });
}
