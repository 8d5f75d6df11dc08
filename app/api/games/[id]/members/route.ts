import { joinGameContract } from "@/lib/contract/games";
import { joinGame } from "@/lib/server/games/join-game";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(joinGameContract, async ({ caller, params, body }) =>
    created(await joinGame(caller, body.joinCode, params.id)),
  ),
);
