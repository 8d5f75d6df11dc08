import { listGamesContract } from "@/lib/contract/games";
import { createGameContract } from "@/lib/contract/new-game";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { describeGame } from "@/lib/server/7-features/hosting/game-resource";
import { listGames } from "@/lib/server/7-features/hosting/list-games";
import { hostGame } from "@/lib/server/7-features/term/host-course";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listGamesContract, async ({ caller, query, page, t }) =>
    page(await listGames(caller, query, t)),
  ),
  route(createGameContract, async ({ caller, body, t }) =>
    created(await describeGame(await hostGame(caller, body, t.language), caller, t)),
  ),
);
