import type { FeedKind } from "@/lib/contract/feed-kind";
import { OPEN_GAME_ID, type RankBy } from "@/lib/contract/games";
import type { TradingRules } from "@/lib/domain/book";
import type { Currency } from "@/lib/domain/currency";
import { Decimal, type DecimalText } from "@/lib/domain/decimal";
import type { Day } from "@/lib/domain/time";
import { isOwnerOrAdmin, type Caller } from "../accounts/caller";
import { ApiError } from "../http/api-error";
import type { FinalPrices } from "../market/live/frozen-feed";
import { run, type Db } from "../runtime/database";
import { ANY_KEY } from "../runtime/gathered";
import type { Prisma } from "../runtime/generated/client";

export interface Game {
  id: string;
  name: string;
  feed: FeedKind;
  hostId: string | null;
  coHostIds: string[];
  dataset: { id: string; revision: number; generated: boolean } | null;
  joinCode: string | null;
  currency: Currency | null;
  startingCash: DecimalText | null;
  /** In a blind game this and every other game time is the shifted one that players see. */
  startDate: Day | null;
  endDate: Day | null;
  /** Null where the game follows the wall clock. */
  clockDate: Day | null;
  dayLengthMs: number;
  /** When a running clock next steps, or a game on the wall clock ends. */
  dueAt: string | null;
  ended: boolean;
  /** When a game on the wall clock ended. */
  endedAt: string | null;
  finalPrices: FinalPrices | null;
  landing: boolean;
  commission: DecimalText;
  commissionPercent: DecimalText;
  execution: TradingRules["execution"];
  allowShort: boolean;
  allowFractions: boolean;
  maxPositionPercent: DecimalText | null;
  requireNote: boolean;
  rankBy: RankBy;
  public: boolean;
  allowLateJoin: boolean;
  showHoldings: boolean;
  allowComments: boolean;
  blind: boolean;
  /** A real day plus this many days is the day that players see. Never shown before the end. */
  dayShift: number;
  createdAt: string;
}

/**
 * The row `g` as a Game. Decimals are repeated as text, because a JSON number would become a float;
 * of two equal keys, JSON.parse keeps the later.
 */
export const GAME_JSON = `(SELECT row_to_json(game) FROM (
  SELECT g.*, g."startingCash"::text, g.commission::text, g."commissionPercent"::text,
    g."maxPositionPercent"::text,
    ARRAY(SELECT "userId" FROM "CoHost" WHERE "gameId" = g.id ORDER BY 1) AS "coHostIds",
    (SELECT json_build_object('id', d.id, 'revision', d.revision, 'generated', d.generated)
     FROM "Dataset" d WHERE d.id = g."datasetId") AS dataset) game)`;

const FIND_GAMES = {
  name: "find-games",
  text: `SELECT ${GAME_JSON} AS game,
           EXISTS (SELECT FROM "Portfolio"
                   WHERE "userId" = $2 AND "gameId" = g.id AND "closedAt" IS NULL) AS plays
         FROM "Game" g WHERE g.id = ${ANY_KEY}`,
};

const FIND_PLAYERS = {
  name: "find-players-among",
  text: `SELECT "userId" FROM "Portfolio"
         WHERE "gameId" = $1 AND "userId" = ANY($2::text[]) AND "closedAt" IS NULL`,
};

export function gameNotFound(): ApiError {
  return new ApiError(404, "game.not.found");
}

/** For a caller whose right to them is already settled. */
export async function getGames(ids: readonly string[], tx?: Db): Promise<Game[]> {
  return (await run<{ game: Game }>(FIND_GAMES, [ids, ""], tx)).map(({ game }) => game);
}

export async function getGame(id: string, tx?: Db): Promise<Game> {
  const [game] = await getGames([id], tx);
  if (!game) throw gameNotFound();
  return game;
}

/** Its clock stands still, and nobody else joins, ends or changes it, until `tx` ends. */
export async function lockGame(tx: Db, id: string): Promise<Game> {
  await tx.$executeRaw`SELECT FROM "Game" WHERE id = ${id} FOR NO KEY UPDATE`;
  return getGame(id, tx);
}

export function takesPupils(game: Game): boolean {
  return game.id !== OPEN_GAME_ID && !game.public && !game.landing;
}

/** Pupils keep to the private games of their class. */
export function isOpenTo(caller: Caller, game: Game): boolean {
  return (game.public || game.landing) && !caller.pupil;
}

/** Anybody may look at the open game. A private one exists only for its players, its hosts and admins. */
function seesWithoutPlaying(caller: Caller, game: Game): boolean {
  return game.id === OPEN_GAME_ID || isOpenTo(caller, game) || mayHost(caller, game);
}

export async function findVisibleGames(caller: Caller, ids: readonly string[]): Promise<Game[]> {
  return (await run<{ game: Game; plays: boolean }>(FIND_GAMES, [ids, caller.id]))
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

/** Only its first host, or an admin, may delete a game or choose its co-hosts. */
export function mayOwn(caller: Caller | null, game: Pick<Game, "id" | "hostId">): boolean {
  return game.id !== OPEN_GAME_ID && isOwnerOrAdmin(caller, game.hostId);
}

export function mayHost(caller: Caller | null, game: Game): boolean {
  return mayOwn(caller, game) || (caller !== null && game.coHostIds.includes(caller.id));
}

/** The games that a user is host or co-host of. */
export function hostedBy(userId: string): Prisma.GameWhereInput {
  return { OR: [{ hostId: userId }, { coHosts: { some: { userId } } }] };
}

export async function getOwnedGame(caller: Caller, id: string): Promise<Game> {
  const game = await getHostedGame(caller, id);
  if (!mayOwn(caller, game)) throw new ApiError(403, "game.owner.required");
  return game;
}

export async function getHostedGame(caller: Caller, id: string): Promise<Game> {
  const game = await getVisibleGame(caller, id);
  if (!mayHost(caller, game)) throw new ApiError(403, "game.host.required");
  return game;
}

/** Of a hosted game. In the open game each player's own currency decides both. */
export function cashOf({ currency, startingCash }: Game): {
  currency: Currency;
  startingCash: DecimalText;
} {
  if (currency === null || startingCash === null)
    throw new Error("A hosted game sets its own cash");
  return { currency, startingCash };
}

export function rulesOf(game: Game): TradingRules {
  const { execution, allowShort, allowFractions } = game;
  return {
    execution,
    allowShort,
    allowFractions,
    maxPositionPercent: game.maxPositionPercent ? new Decimal(game.maxPositionPercent) : null,
    commission: new Decimal(game.commission),
    commissionPercent: new Decimal(game.commissionPercent),
  };
}

export function hasSimulatedPrices(game: Game): boolean {
  return game.dataset?.generated ?? game.feed === "SIMULATED";
}
