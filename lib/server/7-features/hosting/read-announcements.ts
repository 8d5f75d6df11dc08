import {
  getAnnouncementContract,
  removeAnnouncementContract,
  type AnnouncementQuery,
  type AnnouncementResource,
} from "@/lib/contract/announcements";
import { hrefOf } from "@/lib/contract/route-contract";
import { dayOf, momentText } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { mayCall, type Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { getVisibleGame, mayHost, playingIn } from "@/lib/server/3-games/game-access";
import { isInSection } from "@/lib/server/3-games/sections";
import { seesInFull } from "@/lib/server/5-trading/portfolio-access";

type Filter = Prisma.AnnouncementWhereInput;

const include = {
  host: { select: { fullName: true } },
  player: { select: { fullName: true } },
  team: { select: { name: true, members: { select: { userId: true } } } },
} as const;

/** Those to all players and those to the caller's section, of which an onlooker gets neither. */
async function messagesTo({ id: userId }: Caller, gameId: string): Promise<Filter[]> {
  const [plays, own, addressed] = await Promise.all([
    db().membership.count({ where: { gameId, userId, leftAt: null } }),
    db().playerSection.findUnique({ where: { gameId_userId: { gameId, userId } } }),
    db().announcement.groupBy({ by: "section", where: { gameId, kind: "MESSAGE" } }),
  ]);
  return addressed
    .filter(({ section }) => plays > 0 && isInSection(own?.section, section ?? undefined))
    .map(({ section }) => ({ kind: "MESSAGE", section }));
}

/** As on the leaderboard, players are not shown the name of one who has left. */
async function shownTo(caller: Caller, game: Game): Promise<Filter> {
  const gameId = game.id;
  if (mayHost(caller, game)) return { gameId };
  const deeds: Filter = {
    kind: { notIn: ["MESSAGE", "STEPS_MISSED"] },
    OR: [{ playerId: null }, { player: playingIn(gameId) }],
  };
  return { gameId, OR: [deeds, ...(await messagesTo(caller, gameId))] };
}

async function unreadBy({ id: userId }: Caller, gameId: string): Promise<Filter> {
  const where = { gameId_userId: { gameId, userId } };
  const reader = await db().announcementReader.findUnique({ where });
  return {
    number: { gt: reader?.number ?? 0 },
    OR: [{ kind: "STEPS_MISSED" }, { kind: "MESSAGE", hostId: { not: userId } }],
  };
}

function toAnnouncementResource(
  row: Prisma.AnnouncementGetPayload<{ include: typeof include }>,
  caller: Caller,
  game: Game,
): AnnouncementResource {
  const { gameId, number, kind, playerId: userId } = row;
  const self = hrefOf(getAnnouncementContract, { id: gameId, number: String(number) });
  const memberIds = (row.team?.members ?? [{ userId }]).flatMap((member) => member.userId ?? []);
  const mayRemove = mayHost(caller, game) && mayCall(caller, removeAnnouncementContract);
  return {
    gameId,
    number,
    kind,
    hostId: row.hostId,
    hostName: row.host?.fullName ?? null,
    text: row.text,
    section: row.section,
    previousEndDate: row.previousEndDate && dayOf(row.previousEndDate.getTime()),
    endDate: row.endDate && dayOf(row.endDate.getTime()),
    userId,
    fullName: row.player?.fullName ?? null,
    teamId: row.teamId,
    teamName: row.team?.name ?? null,
    portfolioId: seesInFull(caller, { memberIds, game }) ? row.portfolioId : null,
    missedCount: row.missedCount,
    firstMissedAt: row.firstMissedAt?.toISOString() ?? null,
    lastMissedAt: row.lastMissedAt?.toISOString() ?? null,
    date: momentText(row.date.getTime()),
    createdAt: row.createdAt.toISOString(),
    links: linksOf(self, { delete: kind === "MESSAGE" && mayRemove && self }),
  };
}

export async function listAnnouncements(
  caller: Caller,
  gameId: string,
  query: AnnouncementQuery,
): Promise<Slice<AnnouncementResource>> {
  const game = await getVisibleGame(caller, gameId);
  const filters = [shownTo(caller, game), ...(query.unread ? [unreadBy(caller, gameId)] : [])];
  const where = { AND: await Promise.all(filters) };
  const orderBy = { number: query.sort.direction };
  const [rows, total] = await Promise.all([
    db().announcement.findMany({ where, include, orderBy, ...rowsOfPage(query) }),
    db().announcement.count({ where }),
  ]);
  return { items: rows.map((row) => toAnnouncementResource(row, caller, game)), total };
}

export async function getAnnouncement(
  caller: Caller,
  gameId: string,
  reference: string,
): Promise<AnnouncementResource> {
  const game = await getVisibleGame(caller, gameId);
  const row =
    /^\d{1,9}$/.test(reference) &&
    (await db().announcement.findFirst({
      where: { ...(await shownTo(caller, game)), number: Number(reference) },
      include,
    }));
  if (!row) throw new ApiError(404, "announcement.not.found");
  return toAnnouncementResource(row, caller, game);
}

/** The mark never goes back, and never past the newest, which would hide those still to come. */
export async function markAnnouncementsRead(
  caller: Caller,
  gameId: string,
  number: number,
): Promise<void> {
  const { announcementCount } = await getVisibleGame(caller, gameId);
  await db().$executeRaw`
    INSERT INTO "AnnouncementReader" AS r
    VALUES (${gameId}, ${caller.id}, ${Math.min(number, announcementCount)})
    ON CONFLICT ("gameId", "userId") DO UPDATE SET number = greatest(r.number, excluded.number)`;
}
