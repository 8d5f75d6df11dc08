import type { Query, QueryClient } from "@tanstack/react-query";
import type { ClockResource } from "@/lib/contract/clock";
import { listGamesContract, type GameResource } from "@/lib/contract/games";
import type { Page } from "@/lib/contract/paging";
import { MAX_STREAM_VIEWS, type StreamEvents } from "@/lib/contract/stream";
import { onNewDayOf } from "../api/contract-query";
import { rereadWhere } from "../api/reread";
import { gameQuery } from "../games/game-queries";

/** For an event's way here. */
const LATENCY_MS = 250;

type Answer = Record<string, unknown>;

/** When each query was last given a pushed answer. */
const pushedAt = new WeakMap<Query, number>();

/** A page may show another game than the current one, and the stream would refuse its addresses. */
function namesOtherGame(address: string, gameId: string): boolean {
  const named = /(?:^\/api\/games\/|[?&]game=)([^/?&]+)/.exec(address)?.[1];
  return named !== undefined && named !== gameId;
}

/** The addresses of what is on screen and can be pushed by this game's stream. */
export function viewsOnScreen(client: QueryClient, gameId: string): string[] {
  const shown = client.getQueryCache().findAll({ type: "active" });
  const addresses = shown.flatMap((query) =>
    query.state.status === "error" ? [] : (onNewDayOf(query).address ?? []),
  );
  const pushable = addresses.filter((address) => !namesOtherGame(address, gameId));
  return [...new Set(pushable)].slice(0, MAX_STREAM_VIEWS).sort();
}

/** A month's point is sent once, so the held ones must reach the month before. */
function withMonths(held: Answer, sent: Answer): Answer | undefined {
  const [points = [], tail = []] = [held.months, sent.months] as { month: number }[][];
  const months = [...points.slice(0, tail[0]?.month), ...tail];
  return months.length - 1 === sent.month ? { ...sent, months } : undefined;
}

/** Undefined where days lie between the held points and the new ones. */
function withTail(held: Answer, sent: Answer, field: string): Answer | undefined {
  if (field === "months") return withMonths(held, sent);
  const [points, tail] = [held[field], sent[field]] as { date: string }[][];
  const first = tail?.[0];
  if (!points || !first) return undefined;
  const kept = points.findLastIndex(({ date }) => date === first.date);
  return kept < 0 ? undefined : { ...held, ...sent, [field]: [...points.slice(0, kept), ...tail] };
}

/** A read that overlaps the making of a pushed answer may be newer or older than it. */
function mayBeOvertaken(query: Query, ageMs: number): boolean {
  const { fetchStatus, dataUpdatedAt } = query.state;
  const wasJustRead =
    dataUpdatedAt !== pushedAt.get(query) && Date.now() - dataUpdatedAt < ageMs + LATENCY_MS;
  return fetchStatus === "fetching" || wasJustRead;
}

function patch(client: QueryClient, query: Query, sent: Answer | null): boolean {
  const held = query.state.data as Answer | undefined;
  const { tail } = onNewDayOf(query);
  const data = sent && held && (tail ? withTail(held, sent, tail) : sent);
  if (!data) return false;
  client.setQueryData(query.queryKey, data);
  pushedAt.set(query, query.state.dataUpdatedAt);
  return true;
}

/** Puts pushed answers in place, and reads again any that cannot be. */
export function showViews(client: QueryClient, { ageMs, answers }: StreamEvents["views"]): void {
  const unpatched = new Set<Query>();
  for (const query of client.getQueryCache().getAll()) {
    const sent = answers[onNewDayOf(query).address ?? ""];
    if (sent === undefined) continue;
    if (mayBeOvertaken(query, ageMs) || !patch(client, query, sent)) unpatched.add(query);
  }
  if (unpatched.size > 0) rereadWhere(client, (query) => unpatched.has(query));
}

/** Reads again those that match, unless the stream sends them. */
export function rereadUnpushed(
  client: QueryClient,
  views: readonly string[],
  matches: (query: Query) => boolean,
): void {
  rereadWhere(
    client,
    (query) => matches(query) && !views.includes(onNewDayOf(query).address ?? ""),
  );
}

/** In the game, and in the lists that hold it. */
export function showClock(client: QueryClient, gameId: string, clock: ClockResource): void {
  const moved = (game: GameResource): GameResource =>
    game.id === gameId ? { ...game, clock } : game;
  const { queryKey } = gameQuery(gameId);
  client.setQueryData<GameResource>(queryKey, (game) => game && moved(game));
  client.setQueriesData<Page<GameResource>>(
    { queryKey: [listGamesContract.path] },
    (page) => page && { ...page, content: page.content.map(moved) },
  );
  // An answer that is on its way may still have the earlier clock.
  const game = client.getQueryCache().find({ queryKey });
  if (game?.state.fetchStatus === "fetching") rereadWhere(client, (query) => query === game);
}
