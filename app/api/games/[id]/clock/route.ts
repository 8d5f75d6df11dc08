import { moveClockContract } from "@/lib/contract/games";
import { toClockResource } from "@/lib/server/games/game-clock";
import { moveClock } from "@/lib/server/games/move-clock";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(moveClockContract, async ({ caller, params, body }) =>
    toClockResource(await moveClock(caller, params.id, body)),
  ),
);
