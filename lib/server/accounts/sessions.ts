import { hash, randomBytes } from "node:crypto";
import { parse, serialize } from "cookie";
import { DAY_MS, SECOND_MS } from "@/lib/domain/time";
import { ApiError } from "../http/api-error";
import { db, run } from "../runtime/database";
import { installSecrets } from "../runtime/install";
import { settings } from "../runtime/settings";
import type { Caller } from "./caller";

const SESSION_LIFE_MS = 30 * DAY_MS;
const COOKIE_PREFIX = "ps_session_";

/** Browsers share cookies between ports, so two installs on one machine need different names. */
async function cookieName(): Promise<string> {
  return COOKIE_PREFIX + (await installSecrets()).market.createdMs.toString(36);
}

async function sessionCookie(token: string, lifeMs: number): Promise<string> {
  return serialize(await cookieName(), token, {
    path: "/",
    httpOnly: true,
    sameSite: "lax",
    secure: settings().publicUrl?.startsWith("https:") ?? false,
    maxAge: lifeMs / SECOND_MS,
  });
}

const FIND_CALLER = {
  name: "find-caller",
  text: `SELECT u.id, u.role, u.language, u.pupil, s."tokenHash"
         FROM "Session" s JOIN "User" u ON u.id = s."userId"
         WHERE s."tokenHash" = $1 AND s."expiresAt" > now() AND NOT u.disabled`,
};

export async function callerOf(headers: Headers): Promise<Caller | null> {
  const cookies = headers.get("cookie");
  if (!cookies?.includes(COOKIE_PREFIX)) return null;
  const token = parse(cookies)[await cookieName()];
  if (!token) return null;
  const [caller] = await run<Caller>(FIND_CALLER, [hash("sha256", token)]);
  return caller ?? null;
}

/** Returns the cookie to set. */
export async function startSession(userId: string): Promise<string> {
  if (await db().user.count({ where: { id: userId, disabled: true } }))
    throw new ApiError(403, "auth.account.disabled");
  const token = randomBytes(32).toString("base64url");
  const expiresAt = new Date(Date.now() + SESSION_LIFE_MS);
  await db().session.create({ data: { tokenHash: hash("sha256", token), userId, expiresAt } });
  return sessionCookie(token, SESSION_LIFE_MS);
}

/** Returns the cookie that clears the browser's. */
export async function endSession(caller: Caller | null): Promise<string> {
  if (caller) await db().session.deleteMany({ where: { tokenHash: caller.tokenHash } });
  return sessionCookie("", 0);
}

export async function forgetExpiredSessions(): Promise<void> {
  await db().session.deleteMany({ where: { expiresAt: { lt: new Date() } } });
}
