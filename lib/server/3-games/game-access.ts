import { OPEN_GAME_ID } from "@/lib/contract/games";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { run } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { isOwnerOrAdmin, type Caller } from "@/lib/server/2-callers/caller";
import { gameNotFound, getGame, getGamesFor, type Game } from "./game";

const FIND_PLAYERS = {
  name: "find-players-among",
  text: `SELECT "userId" FROM "Membership"
         WHERE "gameId" = $1 AND "userId" = ANY($2::text[]) AND "leftAt" IS NULL`,
};

/** Only a private game takes pupils. */
export function isPrivate(game: Game): boolean {
  return game.id !== OPEN_GAME_ID && !game.public && !game.landing;
}

/** A hosted game that needs no code. Pupils keep to the private games of their class. */
export function isOpenTo(caller: Caller, game: Game): boolean {
  return game.id !== OPEN_GAME_ID && !isPrivate(game) && !caller.pupil;
}

/** `isOpenTo` as a filter, of which a game must meet one. */
export function openTo(caller: Caller): Prisma.GameWhereInput[] {
  return caller.pupil ? [] : [{ public: true }, { landing: true }];
}

/** Anybody may look at the open game. A private one exists only for its players, its hosts and admins. */
function seesWithoutPlaying(caller: Caller, game: Game): boolean {
  return game.id === OPEN_GAME_ID || isOpenTo(caller, game) || mayRun(caller, game);
}

export async function findVisibleGames(caller: Caller, ids: readonly string[]): Promise<Game[]> {
  return (await getGamesFor(caller.id, ids))
    .filter(({ game, plays }) => plays || seesWithoutPlaying(caller, game))
    .map(({ game }) => game);
}

/** Those of many callers who may not see the game, in one statement at most. */
export async function findOutsiders(game: Game, callers: readonly Caller[]): Promise<Set<Caller>> {
  const mustPlay = callers.filter((caller) => !seesWithoutPlaying(caller, game));
  if (mustPlay.length === 0) return new Set();
  const rows = await run<{ userId: string }>(FIND_PLAYERS, [game.id, mustPlay.map(({ id }) => id)]);
  const players = new Set(rows.map(({ userId }) => userId));
  return new Set(mustPlay.filter(({ id }) => !players.has(id)));
}

export async function findVisibleGame(caller: Caller, id: string): Promise<Game | null> {
  return (await findVisibleGames(caller, [id]))[0] ?? null;
}

/** Nobody hosts it, so it never changes. */
let openGame: Game | undefined;

export async function getVisibleGame(caller: Caller | null, id: string): Promise<Game> {
  if (id === OPEN_GAME_ID) return (openGame ??= await getGame(id));
  if (!caller) throw new ApiError(401, "auth.required");
  const game = await findVisibleGame(caller, id);
  if (!game) throw gameNotFound();
  return game;
}

/** Of a game that the caller can see. The open game's players are not shown to visitors or pupils. */
export function seesLeaderboard(caller: Caller | null, { id }: Game): boolean {
  return caller !== null && !(caller.pupil && id === OPEN_GAME_ID);
}

/** Only its first host, or an admin, may choose a game's co-hosts. A practice game takes nobody else. */
export function mayOwn(
  caller: Caller | null,
  game: Pick<Game, "id" | "hostId" | "practice">,
): boolean {
  return game.id !== OPEN_GAME_ID && !game.practice && isOwnerOrAdmin(caller, game.hostId);
}

export function mayHost(caller: Caller | null, game: Game): boolean {
  return mayOwn(caller, game) || (caller !== null && game.coHostIds.includes(caller.id));
}

/** Whoever practises moves the clock and ends the game, but is shown no more than any player. */
export function mayRun(caller: Caller | null, game: Game): boolean {
  return game.practice ? isOwnerOrAdmin(caller, game.hostId) : mayHost(caller, game);
}

export function mayDelete(caller: Caller | null, game: Game): boolean {
  return game.practice ? mayRun(caller, game) : mayOwn(caller, game);
}

export function playedBy(userId: string): Prisma.GameWhereInput {
  return { memberships: { some: { userId, leftAt: null } } };
}

export function playingIn(gameId: string): Prisma.UserWhereInput {
  return { memberships: { some: { gameId, leftAt: null } } };
}

/** The games that a user is host or co-host of. */
export function hostedBy(userId: string): Prisma.GameWhereInput {
  return { OR: [{ hostId: userId }, { coHosts: { some: { userId } } }] };
}

/** The unfinished games that nobody can host, or could if `withoutId` were gone. */
export function hostless(withoutId?: string): Prisma.GameWhereInput {
  const able = { disabled: false, id: { not: withoutId } };
  return {
    id: { not: OPEN_GAME_ID },
    ended: false,
    practice: false,
    NOT: { host: { is: able } },
    coHosts: { none: { user: able } },
  };
}

export async function getOwnedGame(caller: Caller, id: string): Promise<Game> {
  const game = await getHostedGame(caller, id);
  if (!mayOwn(caller, game)) throw new ApiError(403, "game.owner.required");
  return game;
}

export async function getGameToRun(caller: Caller, id: string): Promise<Game> {
  const game = await getVisibleGame(caller, id);
  if (!mayRun(caller, game)) throw new ApiError(403, "game.host.required");
  return game;
}

export async function getHostedGame(caller: Caller, id: string): Promise<Game> {
  const game = await getVisibleGame(caller, id);
  if (game.practice) throw new ApiError(403, "game.practice.alone");
  if (!mayHost(caller, game)) throw new ApiError(403, "game.host.required");
  return game;
}
