import type { FeedKind } from "@/lib/contract/feed-kind";
import { OPEN_GAME_ID } from "@/lib/contract/games";
import type { TradingRules } from "@/lib/domain/book";
import type { Currency } from "@/lib/domain/currency";
import { Decimal, type DecimalText } from "@/lib/domain/decimal";
import type { Day } from "@/lib/domain/time";
import { isOwnerOrAdmin, type Caller } from "../accounts/caller";
import { ApiError } from "../http/api-error";
import { run, type Db } from "../runtime/database";

export interface Game {
  id: string;
  name: string;
  feed: FeedKind;
  hostId: string | null;
  dataset: { id: string; revision: number; generated: boolean } | null;
  joinCode: string | null;
  currency: Currency | null;
  startingCash: DecimalText | null;
  startDate: Day | null;
  endDate: Day | null;
  /** Null where the game follows the wall clock. */
  clockDate: Day | null;
  ended: boolean;
  landing: boolean;
  commission: DecimalText;
  commissionPercent: DecimalText;
  execution: TradingRules["execution"];
  allowShort: boolean;
  allowFractions: boolean;
}

/** The row `g` as a Game. Decimals go as text, because a JSON number would become a float. */
export const GAME_JSON = `to_jsonb(g) || jsonb_build_object(
  'startingCash', g."startingCash"::text,
  'commission', g.commission::text,
  'commissionPercent', g."commissionPercent"::text,
  'dataset', (SELECT jsonb_build_object('id', d.id, 'revision', d.revision, 'generated', d.generated)
              FROM "Dataset" d WHERE d.id = g."datasetId"))`;

const FIND_GAME = {
  name: "find-game",
  text: `SELECT ${GAME_JSON} AS game,
           EXISTS (SELECT FROM "Portfolio" WHERE "userId" = $2 AND "gameId" = g.id) AS plays
         FROM "Game" g WHERE g.id = $1`,
};

export function gameNotFound(): ApiError {
  return new ApiError(404, "game.not.found");
}

async function findGame(
  id: string,
  userId: string,
  tx?: Db,
): Promise<{ game: Game; plays: boolean }> {
  const [found] = await run<{ game: Game; plays: boolean }>(FIND_GAME, [id, userId], tx);
  if (!found) throw gameNotFound();
  return found;
}

/** For a caller whose right to it is already settled. */
export async function getGame(id: string, tx?: Db): Promise<Game> {
  return (await findGame(id, "", tx)).game;
}

/** Anybody may look at the open game, and any member at the landing one. Any other exists only for its players, its host and admins. */
export async function getVisibleGame(caller: Caller | null, id: string): Promise<Game> {
  if (!caller && id !== OPEN_GAME_ID) throw new ApiError(401, "auth.required");
  const { game, plays } = await findGame(id, caller?.id ?? "");
  if (game.id === OPEN_GAME_ID || game.landing || plays || mayHost(caller, game)) return game;
  throw gameNotFound();
}

export function mayHost(caller: Caller | null, game: Pick<Game, "id" | "hostId">): boolean {
  return game.id !== OPEN_GAME_ID && isOwnerOrAdmin(caller, game.hostId);
}

export async function getHostedGame(caller: Caller, id: string): Promise<Game> {
  const game = await getVisibleGame(caller, id);
  if (!mayHost(caller, game)) throw new ApiError(403, "game.host.required");
  return game;
}

export function rulesOf(game: Game): TradingRules {
  const { execution, allowShort, allowFractions } = game;
  return {
    execution,
    allowShort,
    allowFractions,
    commission: new Decimal(game.commission),
    commissionPercent: new Decimal(game.commissionPercent),
  };
}
