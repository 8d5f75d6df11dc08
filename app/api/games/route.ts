import { createGameContract, listGamesContract } from "@/lib/contract/games";
import { describeGame, listGames } from "@/lib/server/games/game-resource";
import { createGame } from "@/lib/server/games/host-game";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listGamesContract, async ({ caller, query, page, t }) =>
    page(await listGames(caller, query, t)),
  ),
  route(createGameContract, async ({ caller, body, t }) =>
    created(await describeGame(await createGame(caller, body), caller, t)),
  ),
);
