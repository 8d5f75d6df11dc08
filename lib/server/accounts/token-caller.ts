import { hash } from "node:crypto";
import { ApiError } from "../http/api-error";
import { challenge } from "../http/bearer";
import { run } from "../runtime/database";
import type { Caller } from "./caller";

const FIND_TOKEN_CALLER = {
  name: "find-token-caller",
  text: `SELECT u.id, u.language, u.pupil, t."tokenHash", t.scope AS "tokenScope",
           u.role = 'ADMIN' AS "ownerIsAdmin",
           coalesce(t."lastUsedAt" < now() - interval '5 minutes', true) AS "isStale"
         FROM "PersonalToken" t JOIN "User" u ON u.id = t."userId"
         WHERE t."tokenHash" = $1 AND NOT u.disabled`,
};

/** A row that is locked is being revoked or marked already, and no request need wait for that. */
const MARK_USED = {
  name: "mark-token-used",
  text: `UPDATE "PersonalToken" SET "lastUsedAt" = now() WHERE id =
         (SELECT id FROM "PersonalToken" WHERE "tokenHash" = $1 FOR UPDATE SKIP LOCKED)`,
};

/** Whatever its owner's role, a token has the views and the reach of an ordinary user. */
export async function tokenCaller(token: string): Promise<Caller> {
  const [found] = await run<Omit<Caller, "role"> & { isStale: boolean }>(FIND_TOKEN_CALLER, [
    hash("sha256", token),
  ]);
  if (!found)
    throw new ApiError(401, "auth.token.invalid", {
      headers: challenge({ error: "invalid_token" }),
    });
  const { isStale, ...caller } = found;
  if (isStale) await run(MARK_USED, [caller.tokenHash]);
  return { ...caller, role: "USER" };
}
