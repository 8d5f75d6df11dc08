import { changeGameContract, deleteGameContract, getGameContract } from "@/lib/contract/games";
import { getVisibleGame } from "@/lib/server/3-games/game-access";
import { describeGame } from "@/lib/server/7-features/hosting/game-resource";
import { changeGame, deleteGame } from "@/lib/server/7-features/hosting/host-game";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getGameContract, async ({ caller, params, t }) =>
    describeGame(await getVisibleGame(caller, params.id), caller, t),
  ),
  route(
    changeGameContract,
    async ({ caller, params, body, t }) =>
      describeGame(await changeGame(caller, params.id, body), caller, t),
    async ({ caller, params, t }) =>
      describeGame(await getVisibleGame(caller, params.id), caller, t),
  ),
  route(deleteGameContract, ({ caller, params }) => deleteGame(caller, params.id)),
);
