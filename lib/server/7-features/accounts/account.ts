import { OPEN_GAME_ID } from "@/lib/contract/games";
import type { UserQuery } from "@/lib/contract/users";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { rowsOfPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { containing } from "@/lib/server/1-runtime/database/containing";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Follow, Prisma } from "@/lib/server/1-runtime/generated/client";
import { isAdmin, isOwnerOrAdmin, namesCaller, type Caller } from "@/lib/server/2-callers/caller";
import { relatedTo, usersListedTo } from "./listed-users";
import { usersVisibleTo } from "./visible-users";

export const withAccountDetails = {
  picture: { select: { id: true } },
  portfolios: {
    where: { gameId: OPEN_GAME_ID, closedAt: null },
    select: { id: true, cash: true, currency: true },
  },
} satisfies Prisma.UserInclude;

export type Account = Prisma.UserGetPayload<{ include: typeof withAccountDetails }> & {
  /** Only the caller's own follow, where the account was read for a caller. */
  followers?: Follow[];
};

export function withDetailsFor(
  caller: Caller,
): typeof withAccountDetails & { followers: { where: Prisma.FollowWhereInput } } {
  return { ...withAccountDetails, followers: { where: { followerId: caller.id } } };
}

export async function getAccount(caller: Caller, sentId: string): Promise<Account> {
  const where = namesCaller(caller, sentId)
    ? { id: caller.id }
    : { lowerId: sentId.toLowerCase(), AND: usersVisibleTo(caller) };
  const account = await db().user.findUnique({ where, include: withDetailsFor(caller) });
  if (!account) throw new ApiError(404, "user.not.found");
  return account;
}

export async function getAccountToChange(caller: Caller, sentId: string): Promise<Account> {
  const account = await getAccount(caller, sentId);
  if (!isOwnerOrAdmin(caller, account.id)) throw new ApiError(403, "user.not.yours");
  return account;
}

async function matching(caller: Caller, text: string): Promise<Prisma.UserWhereInput> {
  // By the function that writes `plainName`, so that both sides lose the same accents.
  const [row] = await db().$queryRaw<{ plain: string }[]>`SELECT plain_text(${text}) AS plain`;
  const plain = containing(row?.plain ?? text);
  return {
    OR: [
      { lowerId: plain },
      { plainName: plain },
      // Searching a field would reveal it.
      ...(isAdmin(caller) ? [{ lowerEmail: containing(text.toLowerCase()) }] : []),
    ],
  };
}

/** Filtering by a field would reveal it. */
function adminFilters(caller: Caller, { role, disabled }: UserQuery): Prisma.UserWhereInput {
  if ((role ?? disabled) !== undefined && !isAdmin(caller))
    throw new ApiError(403, "auth.admin.required");
  return { role, disabled };
}

export async function listAccounts(caller: Caller, query: UserQuery): Promise<Slice<Account>> {
  const where = {
    AND: [
      usersListedTo(caller),
      query.relation ? relatedTo(caller.id, query.relation) : {},
      query.q ? await matching(caller, query.q) : {},
      adminFilters(caller, query),
    ],
  };
  const { field, direction } = query.sort;
  const orderBy = [
    ...(field === "fullName" ? [{ fullName: direction }] : []),
    { lowerId: direction },
  ];
  const [items, total] = await Promise.all([
    db().user.findMany({ where, orderBy, include: withDetailsFor(caller), ...rowsOfPage(query) }),
    db().user.count({ where }),
  ]);
  return { items, total };
}

/** Without `ids`, those that the list of users would show. */
export function findAccounts(
  caller: Caller,
  ids: readonly string[] | undefined,
  take: number,
): Promise<Account[]> {
  const where = ids
    ? { lowerId: { in: ids.map((id) => id.toLowerCase()) }, AND: usersVisibleTo(caller) }
    : usersListedTo(caller);
  return db().user.findMany({
    where,
    take,
    orderBy: { lowerId: "asc" },
    include: withDetailsFor(caller),
  });
}
