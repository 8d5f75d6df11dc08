import Bowser from "bowser";
import { hrefOf } from "@/lib/contract/route-contract";
import {
  getSessionContract,
  type SessionQuery,
  type SessionResource,
} from "@/lib/contract/sessions";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { mapSlice, sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db, inTransaction } from "@/lib/server/1-runtime/database/database";
import type { Prisma, Session } from "@/lib/server/1-runtime/generated/client";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Caller } from "@/lib/server/2-callers/caller";
import { endOtherSessions, endSessions } from "@/lib/server/2-callers/sessions";

const KNOWN_BROWSERS = new Set(Object.values(Bowser.BROWSER_MAP));

function describe(userAgent: string | null): Pick<SessionResource, "browser" | "system"> {
  if (!userAgent) return { browser: null, system: null };
  const { browser, os } = Bowser.parse(userAgent);
  // For a program that it does not know, Bowser answers a piece of the header.
  const name = browser.name && KNOWN_BROWSERS.has(browser.name) ? browser.name : null;
  return { browser: name, system: os.name ?? null };
}

function toResource(session: Session, caller: Caller): SessionResource {
  const self = hrefOf(getSessionContract, { id: session.id });
  return {
    id: session.id,
    ...describe(session.userAgent),
    createdAt: session.createdAt.toISOString(),
    lastSeenAt: session.lastSeenAt.toISOString(),
    current: session.tokenHash === caller.tokenHash,
    links: linksOf(self, { delete: self }),
  };
}

function liveSessionsOf(caller: Caller): Prisma.SessionWhereInput {
  return { userId: caller.id, expiresAt: { gt: clock.now() } };
}

export async function listDevices(
  caller: Caller,
  query: SessionQuery,
): Promise<Slice<SessionResource>> {
  const sessions = await db().session.findMany({
    where: liveSessionsOf(caller),
    orderBy: [{ [query.sort.field]: query.sort.direction }, { id: "asc" }],
  });
  const rank = ({ tokenHash }: Session): number => (tokenHash === caller.tokenHash ? 0 : 1);
  sessions.sort((one, other) => rank(one) - rank(other));
  return mapSlice(sliceOf(sessions, query), (session) => toResource(session, caller));
}

export async function getDevice(caller: Caller, id: string): Promise<SessionResource> {
  const session = await db().session.findFirst({ where: { id, ...liveSessionsOf(caller) } });
  if (!session) throw new ApiError(404, "session.not.found");
  return toResource(session, caller);
}

export async function signOutDevice(caller: Caller, id: string): Promise<void> {
  await getDevice(caller, id);
  await inTransaction((tx) => endSessions(tx, caller.id, { id }));
}

export function signOutOtherDevices(caller: Caller): Promise<void> {
  return inTransaction((tx) => endOtherSessions(tx, caller.id, caller));
}
