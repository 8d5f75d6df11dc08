import { hash, randomBytes } from "node:crypto";
import { parse, serialize } from "cookie";
import { MAX_SESSIONS_A_USER } from "@/lib/contract/sessions";
import { DAY_MS, SECOND_MS } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { ANY_KEY } from "@/lib/server/1-runtime/database/batch-loader";
import { db, inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import { installSecrets } from "@/lib/server/1-runtime/database/install";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { bearerTokenOf } from "@/lib/server/1-runtime/requests/bearer";
import { recheckAccess } from "./access";
import type { Caller } from "./caller";
import { callerFinder } from "./caller-finder";
import { tokenCaller } from "./token-caller";

const SESSION_LIFE_MS = 30 * DAY_MS;
const MAX_USER_AGENT_LENGTH = 300;
const COOKIE_PREFIX = "ps_session_";

let knownCookieName: string | undefined;

/** Browsers share cookies between ports, so two installs on one machine need different names. */
export async function cookieName(): Promise<string> {
  return (knownCookieName ??=
    COOKIE_PREFIX + (await installSecrets()).market.createdMs.toString(36));
}

async function sessionCookie(token: string, lifeMs: number): Promise<string> {
  return serialize(await cookieName(), token, {
    path: "/",
    httpOnly: true,
    sameSite: "lax",
    maxAge: lifeMs / SECOND_MS,
  });
}

export const FIND_CALLERS = {
  name: "find-callers",
  text: `SELECT u.id, u.role, u.language, u.pupil, s."tokenHash",
           s."lastSeenAt" < now() - interval '5 minutes' AS "isStale"
         FROM "Session" s JOIN "User" u ON u.id = s."userId"
         WHERE s."tokenHash" = ${ANY_KEY} AND s."expiresAt" > now() AND NOT u.disabled`,
};

/** A row that is locked is being ended or marked already, and no request need wait for that. */
const MARK_SEEN = {
  name: "mark-session-seen",
  text: `UPDATE "Session" SET "lastSeenAt" = now() WHERE "tokenHash" IN
         (SELECT "tokenHash" FROM "Session" WHERE "tokenHash" = ${ANY_KEY} FOR UPDATE SKIP LOCKED)`,
};

const findCaller = callerFinder<Caller>(FIND_CALLERS, MARK_SEEN);

export async function cookieCaller(headers: Headers): Promise<Caller | null> {
  const cookies = headers.get("cookie");
  if (!cookies?.includes(COOKIE_PREFIX)) return null;
  const token = parse(cookies)[knownCookieName ?? (await cookieName())];
  if (!token) return null;
  return (await findCaller(token)) ?? null;
}

/** A token that is sent decides alone: a bad one is refused, whatever cookie comes with it. */
export function callerOf(headers: Headers): Promise<Caller | null> {
  const token = bearerTokenOf(headers);
  return token === null ? cookieCaller(headers) : tokenCaller(token);
}

/** Ends all of a user's sign-ins, or some, and with them their open streams. */
export async function endSessions(
  tx: Db,
  userId: string,
  which: Prisma.SessionWhereInput = {},
): Promise<void> {
  const { count } = await tx.session.deleteMany({ where: { ...which, userId } });
  if (count > 0) await recheckAccess(tx, userId);
}

/** Spares the sign-in that the request came with. */
export function endOtherSessions(tx: Db, userId: string, caller: Caller): Promise<void> {
  return endSessions(tx, userId, { tokenHash: { not: caller.tokenHash } });
}

async function endSurplusSessions(userId: string): Promise<void> {
  const surplus = await db().session.findMany({
    where: { userId },
    orderBy: { lastSeenAt: "desc" },
    skip: MAX_SESSIONS_A_USER,
    select: { id: true },
  });
  if (surplus.length === 0) return;
  await inTransaction((tx) => endSessions(tx, userId, { id: { in: surplus.map(({ id }) => id) } }));
}

/** Returns the cookie to set. */
export async function startSession(userId: string, headers: Headers): Promise<string> {
  if (await db().user.count({ where: { id: userId, disabled: true } }))
    throw new ApiError(403, "auth.account.disabled");
  const token = randomBytes(32).toString("base64url");
  const expiresAt = new Date(clock.nowMs() + SESSION_LIFE_MS);
  const userAgent = headers.get("user-agent")?.slice(0, MAX_USER_AGENT_LENGTH);
  await db().session.create({
    data: { tokenHash: hash("sha256", token), userId, expiresAt, userAgent },
  });
  await db().user.updateMany({
    where: { id: userId, hasSignedIn: false },
    data: { hasSignedIn: true },
  });
  await endSurplusSessions(userId);
  return sessionCookie(token, SESSION_LIFE_MS);
}

/** Returns the cookie that clears the browser's. */
export async function endSession(caller: Caller | null): Promise<string> {
  if (caller)
    await inTransaction((tx) => endSessions(tx, caller.id, { tokenHash: caller.tokenHash }));
  return sessionCookie("", 0);
}

export async function forgetExpiredSessions(): Promise<void> {
  await db().session.deleteMany({ where: { expiresAt: { lt: clock.now() } } });
}
