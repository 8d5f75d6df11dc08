import { endGameContract } from "@/lib/contract/games";
import { describeGame } from "@/lib/server/games/game-resource";
import { endGame } from "@/lib/server/games/move-clock";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(endGameContract, async ({ caller, params, t }) =>
    describeGame(await endGame(caller, params.id), caller, t),
  ),
);
