import type { AnnouncementQuery, AnnouncementResource } from "@/lib/contract/announcements";
import { dayOf, momentText } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import type { Announcement, Prisma } from "@/lib/server/1-runtime/generated/client";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { getVisibleGame, mayHost, playingIn } from "@/lib/server/3-games/game-access";
import { gameTimeMs } from "@/lib/server/3-games/game-clock";
import { seesInFull } from "@/lib/server/5-trading/portfolio-access";

const MAX_ANNOUNCEMENTS = 10_000;

type Deed = Pick<Announcement, "kind"> &
  Partial<Pick<Announcement, "playerId" | "teamId" | "portfolioId" | "previousEndDate" | "endDate">>;

/** Records a host's deed and tells the game's streams, in the deed's own `tx`, which has locked the game. */
export async function announce(tx: Db, game: Game, host: Caller, deed: Deed): Promise<void> {
  const gameId = game.id;
  const { announcementCount: number } = await tx.game.update({
    where: { id: gameId },
    data: { announcementCount: { increment: 1 } },
    select: { announcementCount: true },
  });
  // The limit must not leave a game paused for ever.
  if (number > MAX_ANNOUNCEMENTS && deed.kind !== "TRADING_RESUMED")
    throw new ApiError(409, "game.changed.too.often", { values: { max: MAX_ANNOUNCEMENTS } });
  const date = new Date(gameTimeMs(game));
  await tx.announcement.create({
    data: { ...deed, gameId, number, hostId: host.id, date, createdAt: clock.now() },
  });
  await publish(tx, { topic: `game:${gameId}`, kind: "game" });
}

/** As on the leaderboard, players are not shown the name of one who has left. */
function shownTo(caller: Caller, game: Game): Prisma.AnnouncementWhereInput {
  const gameId = game.id;
  if (mayHost(caller, game)) return { gameId };
  return { gameId, OR: [{ playerId: null }, { player: playingIn(gameId) }] };
}

export async function listAnnouncements(
  caller: Caller,
  gameId: string,
  query: AnnouncementQuery,
): Promise<Slice<AnnouncementResource>> {
  const game = await getVisibleGame(caller, gameId);
  const where = shownTo(caller, game);
  const [rows, total] = await Promise.all([
    db().announcement.findMany({
      where,
      include: {
        player: { select: { fullName: true } },
        team: { select: { name: true, members: { select: { userId: true } } } },
      },
      orderBy: { number: query.sort.direction },
      ...rowsOfPage(query),
    }),
    db().announcement.count({ where }),
  ]);
  const items = rows.map(({ number, kind, hostId, playerId: userId, ...row }) => ({
    gameId,
    number,
    kind,
    hostId,
    previousEndDate: row.previousEndDate && dayOf(row.previousEndDate.getTime()),
    endDate: row.endDate && dayOf(row.endDate.getTime()),
    userId,
    fullName: row.player?.fullName ?? null,
    teamId: row.teamId,
    teamName: row.team?.name ?? null,
    portfolioId: seesInFull(caller, {
      memberIds: (row.team?.members ?? [{ userId }]).flatMap((member) => member.userId ?? []),
      game,
    })
      ? row.portfolioId
      : null,
    date: momentText(row.date.getTime()),
    createdAt: row.createdAt.toISOString(),
  }));
  return { items, total };
}
