import { endGameContract } from "@/lib/contract/games";
import { describeGame } from "@/lib/server/7-features/hosting/game-resource";
import { endGame } from "@/lib/server/7-features/hosting/move-clock";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(endGameContract, async ({ caller, params, t }) =>
    describeGame(await endGame(caller, params.id), caller, t),
  ),
);
