import { copyGameContract } from "@/lib/contract/games";
import { copyGame } from "@/lib/server/games/copy-game";
import { describeGame } from "@/lib/server/games/game-resource";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(copyGameContract, async ({ caller, params, body, t }) =>
    created(await describeGame(await copyGame(caller, params.id, body.name), caller, t)),
  ),
);
