import { randomUUID } from "node:crypto";
import { LRUCache } from "lru-cache";
import { getPresenceContract, type PresenceResource } from "@/lib/contract/presence";
import { hrefOf } from "@/lib/contract/route-contract";
import { SECOND_MS } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { db } from "@/lib/server/1-runtime/database/database";
import { publish, subscribe, type ServerEvent } from "@/lib/server/1-runtime/database/events";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getHostedGame } from "@/lib/server/3-games/game-access";
import { playersInSection } from "@/lib/server/3-games/sections";

const ROLL_CALL_REST_MS = 2 * SECOND_MS;
/** Outlasts two polls of a host's page. */
const HEARD_FOR_MS = 12 * SECOND_MS;
const MAX_HEARD = 50_000;
/** A notification holds 8,000 bytes. */
const IDS_AN_EVENT = 100;

const THIS_SERVER = randomUUID();
/** By game, an entry for each of this server's streams. */
const here = new Map<string, Set<{ userId: string }>>();
/** What other servers have answered to a roll call, keyed by `heardKey`. */
const heard = new LRUCache<string, true>({ max: MAX_HEARD, ttl: HEARD_FOR_MS });
const justCalled = new LRUCache<string, true>({ max: MAX_HEARD, ttl: ROLL_CALL_REST_MS });
let subscribed: Promise<unknown> | undefined;

const heardKey = (gameId: string, userId: string): string => `${gameId} ${userId}`;

function usersHere(gameId: string): Set<string> {
  return new Set([...(here.get(gameId) ?? [])].map(({ userId }) => userId));
}

async function answerRollCall(gameId: string): Promise<void> {
  const ids = [...usersHere(gameId)];
  while (ids.length > 0) {
    const userIds = ids.splice(0, IDS_AN_EVENT);
    await publish(db(), { topic: "presence", kind: "present", from: THIS_SERVER, gameId, userIds });
  }
}

function hear(event: ServerEvent): void {
  if (event.topic !== "presence" || event.from === THIS_SERVER) return;
  if (event.kind === "present")
    for (const userId of event.userIds) heard.set(heardKey(event.gameId, userId), true);
  else
    answerRollCall(event.gameId).catch((error: unknown) => {
      logFailure(error, "left a roll call unanswered");
    });
}

function listen(): Promise<unknown> {
  return (subscribed ??= subscribe("presence", hear));
}

/** Counts a user as connected to a game, until the function that it resolves to is called. */
export async function markPresent(gameId: string, userId: string): Promise<() => void> {
  await listen();
  const stream = { userId };
  const streams = here.get(gameId) ?? new Set();
  here.set(gameId, streams.add(stream));
  return () => {
    if (streams.delete(stream) && streams.size === 0) here.delete(gameId);
  };
}

/** The answers come too late for this request, and count in the next. */
async function callRoll(gameId: string): Promise<void> {
  if (justCalled.has(gameId)) return;
  justCalled.set(gameId, true);
  await listen();
  await publish(db(), { topic: "presence", kind: "roll-call", from: THIS_SERVER, gameId });
}

export async function getPresence(
  caller: Caller,
  id: string,
  section: string | undefined,
): Promise<PresenceResource> {
  const { hostId, coHostIds } = await getHostedGame(caller, id);
  await callRoll(id);
  const hostIds = hostId === null ? coHostIds : [hostId, ...coHostIds];
  const inSection = section === undefined ? undefined : await playersInSection(id, section);
  const players = await db().membership.findMany({
    where: { gameId: id, leftAt: null, userId: { in: inSection, notIn: hostIds } },
    select: { userId: true },
  });
  const local = usersHere(id);
  const connected = players.filter(
    ({ userId }) => local.has(userId) || heard.has(heardKey(id, userId)),
  );
  return {
    playerCount: players.length,
    connectedCount: connected.length,
    links: linksOf(hrefOf(getPresenceContract, { id }, { section })),
  };
}
