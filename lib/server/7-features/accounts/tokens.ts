import { hash, randomBytes } from "node:crypto";
import { hrefOf } from "@/lib/contract/route-contract";
import {
  getTokenContract,
  MAX_TOKENS_A_USER,
  type IssuedToken,
  type NewToken,
  type TokenQuery,
  type TokenResource,
} from "@/lib/contract/tokens";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { mapSlice, sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db, inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import type { PersonalToken } from "@/lib/server/1-runtime/generated/client";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import { recheckAccess } from "@/lib/server/2-callers/access";
import type { Caller } from "@/lib/server/2-callers/caller";

/** Lets a person, or a scanner of repositories, tell what a stray token is. */
const TOKEN_PREFIX = "paperstreet_";

function toResource({ id, name, scope, createdAt, lastUsedAt }: PersonalToken): TokenResource {
  const self = hrefOf(getTokenContract, { id });
  return {
    id,
    name,
    scope,
    createdAt: createdAt.toISOString(),
    lastUsedAt: lastUsedAt?.toISOString() ?? null,
    links: linksOf(self, { delete: self }),
  };
}

export async function createToken(caller: Caller, form: NewToken): Promise<IssuedToken> {
  const userId = caller.id;
  const token = TOKEN_PREFIX + randomBytes(32).toString("hex");
  const row = await inTransaction(async (tx) => {
    await tx.$executeRaw`SELECT FROM "User" WHERE id = ${userId} FOR NO KEY UPDATE`;
    // A new password may have held that lock, and the sign-in that it ended must leave no token.
    if ((await tx.session.count({ where: { tokenHash: caller.tokenHash } })) === 0)
      throw new ApiError(401, "auth.required");
    if ((await tx.personalToken.count({ where: { userId } })) >= MAX_TOKENS_A_USER)
      throw new ApiError(409, "token.too.many", { values: { max: MAX_TOKENS_A_USER } });
    return tx.personalToken.create({
      data: { ...form, id: newId(), userId, tokenHash: hash("sha256", token) },
    });
  });
  return { ...toResource(row), token };
}

export async function listTokens(caller: Caller, query: TokenQuery): Promise<Slice<TokenResource>> {
  const rows = await db().personalToken.findMany({
    where: { userId: caller.id },
    orderBy: [{ [query.sort.field]: query.sort.direction }, { id: "asc" }],
  });
  return mapSlice(sliceOf(rows, query), toResource);
}

export async function getToken(caller: Caller, id: string): Promise<TokenResource> {
  const row = await db().personalToken.findFirst({ where: { id, userId: caller.id } });
  if (!row) throw new ApiError(404, "token.not.found");
  return toResource(row);
}

/** Revokes all of a user's tokens, or one, and with them their open streams. */
export async function revokeTokens(tx: Db, userId: string, id?: string): Promise<void> {
  const { count } = await tx.personalToken.deleteMany({ where: { id, userId } });
  if (count > 0) await recheckAccess(tx, userId);
}

export async function revokeToken(caller: Caller, id: string): Promise<void> {
  await getToken(caller, id);
  await inTransaction((tx) => revokeTokens(tx, caller.id, id));
}
