import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { ANY_KEY } from "@/lib/server/1-runtime/database/batch-loader";
import { challenge } from "@/lib/server/1-runtime/requests/bearer";
import type { Caller } from "./caller";
import { callerFinder } from "./caller-finder";

const FIND_TOKEN_CALLERS = {
  name: "find-token-callers",
  text: `SELECT u.id, u.language, u.pupil, t."tokenHash", t.scope AS "tokenScope",
           u.role = 'ADMIN' AS "ownerIsAdmin",
           coalesce(t."lastUsedAt" < now() - interval '5 minutes', true) AS "isStale"
         FROM "PersonalToken" t JOIN "User" u ON u.id = t."userId"
         WHERE t."tokenHash" = ${ANY_KEY} AND NOT u.disabled`,
};

/** A row that is locked is being revoked or marked already, and no request need wait for that. */
const MARK_USED = {
  name: "mark-token-used",
  text: `UPDATE "PersonalToken" SET "lastUsedAt" = now() WHERE id IN
         (SELECT id FROM "PersonalToken" WHERE "tokenHash" = ${ANY_KEY} FOR UPDATE SKIP LOCKED)`,
};

const findCaller = callerFinder<Omit<Caller, "role">>(FIND_TOKEN_CALLERS, MARK_USED);

/** Whatever its owner's role, a token has the views and the reach of an ordinary user. */
export async function tokenCaller(token: string): Promise<Caller> {
  const found = await findCaller(token);
  if (!found)
    throw new ApiError(401, "auth.token.invalid", {
      headers: challenge({ error: "invalid_token" }),
    });
  return { ...found, role: "USER" };
}
