import { stepsAfter, timetableAgain, type Timetable } from "@/lib/domain/time/timetable";
import { inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import { Prisma } from "@/lib/server/1-runtime/generated/client";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { getGame, type Game } from "@/lib/server/3-games/game";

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

export async function withTimetableOf({ timetable }: Game, copy: Game): Promise<Game> {
  if (!timetable) return copy;
  return inTransaction(async (tx) => {
    await storeTimetable(tx, copy.id, timetableAgain(timetable, clock.nowMs()));
    return getGame(copy.id, tx);
  });
}
