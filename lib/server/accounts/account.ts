import { OPEN_GAME_ID } from "@/lib/contract/games";
import type { UserQuery } from "@/lib/contract/users";
import { ApiError } from "../http/api-error";
import { rowsOfPage, type Slice } from "../http/paging";
import { db } from "../runtime/database";
import type { Prisma } from "../runtime/generated/client";
import { isAdmin, isOwnerOrAdmin, namesCaller, type Caller } from "./caller";
import { usersVisibleTo } from "./visible-users";

export const withAccountDetails = {
  picture: { select: { id: true } },
  portfolios: {
    where: { gameId: OPEN_GAME_ID, closedAt: null },
    select: { id: true, cash: true, currency: true },
  },
} satisfies Prisma.UserInclude;

export type Account = Prisma.UserGetPayload<{ include: typeof withAccountDetails }>;

export async function getAccount(caller: Caller, sentId: string): Promise<Account> {
  const where = namesCaller(caller, sentId)
    ? { id: caller.id }
    : { lowerId: sentId.toLowerCase(), AND: usersVisibleTo(caller) };
  const account = await db().user.findUnique({ where, include: withAccountDetails });
  if (!account) throw new ApiError(404, "user.not.found");
  return account;
}

export async function getAccountToChange(caller: Caller, sentId: string): Promise<Account> {
  const account = await getAccount(caller, sentId);
  if (!isOwnerOrAdmin(caller, account.id)) throw new ApiError(403, "user.not.yours");
  return account;
}

function matching(caller: Caller, text: string): Prisma.UserWhereInput {
  // Prisma passes LIKE's wildcards through, and "_" is common in names.
  const contains = text.toLowerCase().replace(/[\\%_]/g, "\\$&");
  return {
    OR: [
      { lowerId: { contains } },
      { fullName: { contains, mode: "insensitive" } },
      // Searching a field would reveal it.
      ...(isAdmin(caller) ? [{ lowerEmail: { contains } }] : []),
    ],
  };
}

export async function listAccounts(caller: Caller, query: UserQuery): Promise<Slice<Account>> {
  const where = { AND: [usersVisibleTo(caller), query.q ? matching(caller, query.q) : {}] };
  const { field, direction } = query.sort;
  const orderBy = [
    ...(field === "fullName" ? [{ fullName: direction }] : []),
    { lowerId: direction },
  ];
  const [items, total] = await Promise.all([
    db().user.findMany({ where, orderBy, include: withAccountDetails, ...rowsOfPage(query) }),
    db().user.count({ where }),
  ]);
  return { items, total };
}
