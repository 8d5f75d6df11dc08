import { hrefOf, type Parsed } from "@/lib/contract/route-contract";
import {
  deleteTeamMessageContract,
  getTeamMessageContract,
  MAX_TEAM_MESSAGES,
  type listTeamMessagesContract,
  type TeamMessageResource,
} from "@/lib/contract/team-thread";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db, inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import { recordAudit } from "@/lib/server/2-callers/audit";
import { mayCall, type Caller } from "@/lib/server/2-callers/caller";
import { mayHost } from "@/lib/server/3-games/game-access";
import { findNamesakes, hasNamesake } from "@/lib/server/3-games/namesakes";
import { asAuthor, authorFields, profileLinkOf } from "../community/author";
import { admitComment } from "../community/comments";
import { getVisibleRoom, type Room } from "./room-access";

const include = { user: asAuthor } as const;
type Row = Prisma.TeamMessageGetPayload<{ include: typeof include }>;

interface MessageAddress {
  id: string;
  messageId: string;
}

function mayRemove(caller: Caller, { userId }: Row, { game }: Room): boolean {
  return userId === caller.id || mayHost(caller, game);
}

function toResource(row: Row, caller: Caller, room: Room, namesake: boolean): TeamMessageResource {
  const { id, teamId, user, text } = row;
  const self = hrefOf(getTeamMessageContract, { id: teamId, messageId: id });
  return {
    id,
    teamId,
    ...authorFields(user),
    namesake,
    date: row.createdAt.toISOString(),
    text,
    links: linksOf(self, {
      profile: profileLinkOf(user, caller),
      delete: mayCall(caller, deleteTeamMessageContract) && mayRemove(caller, row, room) && self,
    }),
  };
}

async function describe(row: Row, caller: Caller, room: Room): Promise<TeamMessageResource> {
  const namesake = await hasNamesake({ userId: row.userId, gameId: room.game.id });
  return toResource(row, caller, room, namesake);
}

async function tellReaders(tx: Db, { teamId, game, memberIds }: Room): Promise<void> {
  for (const userId of new Set([...memberIds, game.hostId, ...game.coHostIds]))
    if (userId) await publish(tx, { topic: `user:${userId}`, kind: "thread", id: teamId });
}

async function getRow({ teamId }: Room, id: string): Promise<Row> {
  const row = await db().teamMessage.findFirst({ where: { id, teamId }, include });
  if (!row) throw new ApiError(404, "team.message.not.found");
  return row;
}

export async function listTeamMessages(
  caller: Caller,
  teamId: string,
  query: Parsed<typeof listTeamMessagesContract, "query">,
): Promise<Slice<TeamMessageResource>> {
  const room = await getVisibleRoom(caller, teamId);
  const [where, orderBy] = [{ teamId }, { sequence: query.sort.direction }];
  const [rows, total] = await Promise.all([
    db().teamMessage.findMany({ where, include, orderBy, ...rowsOfPage(query) }),
    db().teamMessage.count({ where }),
  ]);
  const gameId = room.game.id;
  const authorIds = [...new Set(rows.map(({ userId }) => userId))];
  const isNamesake = await findNamesakes(authorIds.map((userId) => ({ userId, gameId })));
  const items = rows.map((row) =>
    toResource(row, caller, room, isNamesake({ userId: row.userId, gameId })),
  );
  return { items, total };
}

export async function getTeamMessage(
  caller: Caller,
  { id, messageId }: MessageAddress,
): Promise<TeamMessageResource> {
  const room = await getVisibleRoom(caller, id);
  return describe(await getRow(room, messageId), caller, room);
}

export async function writeTeamMessage(
  caller: Caller,
  teamId: string,
  text: string,
): Promise<TeamMessageResource> {
  const room = await getVisibleRoom(caller, teamId);
  await admitComment(caller, room.game);
  const row = await inTransaction(async (tx) => {
    // The team first, which is the order in which deleting it takes them.
    await tx.$executeRaw`SELECT FROM "Team" WHERE id = ${teamId} FOR KEY SHARE`;
    // A removal from the game waits for this lock, and so finds the message that it must delete.
    const memberships = await tx.$executeRaw`
      SELECT FROM "Membership" WHERE "userId" = ${caller.id} AND "teamId" = ${teamId} FOR SHARE`;
    if (memberships === 0) throw new ApiError(403, "team.message.members.only");
    const data = { id: newId(), teamId, userId: caller.id, text };
    const written = await tx.teamMessage.create({ data, include });
    await tx.$executeRaw`
      DELETE FROM "TeamMessage" WHERE "teamId" = ${teamId} AND sequence <= (
        SELECT sequence FROM "TeamMessage" WHERE "teamId" = ${teamId}
        ORDER BY sequence DESC OFFSET ${MAX_TEAM_MESSAGES} LIMIT 1)`;
    await tellReaders(tx, room);
    return written;
  });
  return describe(row, caller, room);
}

export async function deleteTeamMessage(
  caller: Caller,
  { id, messageId }: MessageAddress,
): Promise<void> {
  const room = await getVisibleRoom(caller, id);
  const row = await getRow(room, messageId);
  if (!mayRemove(caller, row, room)) throw new ApiError(403, "team.message.not.yours");
  await inTransaction(async (tx) => {
    const { count } = await tx.teamMessage.deleteMany({ where: { id: messageId } });
    const parties = { actorId: caller.id, subjectId: row.userId };
    if (count > 0 && row.userId !== caller.id)
      await recordAudit(tx, { action: "COMMENT_REMOVED", ...parties });
    await tellReaders(tx, room);
  });
}
