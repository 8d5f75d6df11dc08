import type { Deed, listDeedsContract } from "@/lib/contract/contributions";
import type { Parsed } from "@/lib/contract/route-contract";
import { momentText } from "@/lib/domain/time/time";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import { toDeal, toDealOrder, withOrders } from "./deal";
import { getVisibleRoom } from "./room-access";

type DeedQuery = Parsed<typeof listDeedsContract, "query">;

async function tradesOf(teamId: string, userId: string, query: DeedQuery): Promise<Slice<Deed>> {
  const where = { userId, portfolio: { teamId } };
  const orderBy = { sequence: query.sort.direction };
  const [rows, total] = await Promise.all([
    db().transaction.findMany({ where, orderBy, ...rowsOfPage(query) }),
    db().transaction.count({ where }),
  ]);
  const items = rows.map((row) => ({
    id: row.id,
    date: momentText(row.date.getTime()),
    orders: [toDealOrder(row)],
    cancelCount: 0,
    setsPlan: false,
    note: row.note,
    status: null,
    vote: null,
  }));
  return { items, total };
}

/** Those that they made, or the others' on which they voted. */
async function proposalsOf(teamId: string, userId: string, query: DeedQuery): Promise<Slice<Deed>> {
  const isVotes = query.kind === "VOTE";
  const votedOn = {
    votes: { some: { userId } },
    OR: [{ userId: null }, { userId: { not: userId } }],
  };
  const where = { portfolio: { teamId }, ...(isVotes ? votedOn : { userId }) };
  const include = { ...withOrders, votes: { where: { userId } } };
  const orderBy = { sequence: query.sort.direction };
  const [rows, total] = await Promise.all([
    db().proposal.findMany({ where, include, orderBy, ...rowsOfPage(query) }),
    db().proposal.count({ where }),
  ]);
  const items = rows.map((row) => ({
    ...toDeal(row),
    vote: isVotes ? (row.votes[0]?.vote ?? null) : null,
  }));
  return { items, total };
}

/** Empty for one who has done nothing in the team, whether or not there is such a user. */
export async function listDeeds(
  caller: Caller,
  { id, userId }: { id: string; userId: string },
  query: DeedQuery,
): Promise<Slice<Deed>> {
  await getVisibleRoom(caller, id);
  const where = { lowerId: userId.toLowerCase() };
  const user = await db().user.findUnique({ where, select: { id: true } });
  if (!user) return { items: [], total: 0 };
  return (query.kind === "TRADE" ? tradesOf : proposalsOf)(id, user.id, query);
}
