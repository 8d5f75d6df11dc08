import { subscribe, type ServerEvent } from "@/lib/server/1-runtime/database/events";
import { isAdmin, type Caller } from "@/lib/server/2-callers/caller";
import { eventText, type EventStream } from "./event-stream";

/** So one game's activity costs at most 1,000 writes a second, and a class hardly waits. */
const REST_MS_A_STREAM = 1;

type Activity = Extract<ServerEvent, { kind: "activity" }>;

/** By game. */
const listeners = new Map<string, Set<{ stream: EventStream; caller: Caller }>>();
/** For each feed that was told of a moment ago, the events that have come since. */
const resting = new Map<string, Set<string>>();
let subscribed: Promise<unknown> | undefined;

/** Returns how many streams were told. */
function tell({ common, gameId, only }: Activity, text: string): number {
  const inReach = common
    ? [...listeners.values()].flatMap((ofGame) => [...ofGame].filter(({ caller }) => !caller.pupil))
    : [...(listeners.get(gameId) ?? [])];
  const hearers = inReach.filter(
    ({ caller }) => !only || only.includes(caller.id) || isAdmin(caller),
  );
  for (const { stream } of hearers) stream.write(text);
  return hearers.length;
}

function relay(activity: Activity, text: string): void {
  const feed = [activity.gameId, activity.common, activity.only].join(" ");
  if (resting.get(feed)?.add(text)) return;
  const combined = new Set<string>();
  resting.set(feed, combined);
  const restMs = tell(activity, text) * REST_MS_A_STREAM;
  setTimeout(() => {
    resting.delete(feed);
    if (combined.size > 0) relay(activity, [...combined].join(""));
  }, restMs);
}

/** Tells a stream of changes in its game's feed, and in those that are open to its caller. */
export async function relayActivity(
  stream: EventStream,
  caller: Caller,
  gameId: string,
): Promise<void> {
  const listener = { stream, caller };
  const ofGame = listeners.get(gameId) ?? new Set();
  listeners.set(gameId, ofGame.add(listener));
  stream.onClose(() => {
    ofGame.delete(listener);
    if (ofGame.size === 0) listeners.delete(gameId);
  });
  await (subscribed ??= subscribe("activity", (event) => {
    if (event.kind === "activity")
      relay(event, eventText("activity", { gameId: event.gameId, id: event.id }));
  }));
}
