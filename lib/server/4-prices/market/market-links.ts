import { OPEN_GAME_ID } from "@/lib/contract/games";
import { hrefOf, type ParamsOf, type RouteContract } from "@/lib/contract/route-contract";

/** A link that stays within the game through which the market is being seen. */
export function hrefInGame<C extends RouteContract>(
  gameId: string,
  contract: C,
  params: ParamsOf<C>,
  filters?: Record<string, string>,
): string {
  return hrefOf(contract, params, gameId === OPEN_GAME_ID ? filters : { ...filters, game: gameId });
}
