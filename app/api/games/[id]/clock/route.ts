import { moveClockContract } from "@/lib/contract/clock";
import { toClockResource } from "@/lib/server/3-games/game-clock";
import { moveClock } from "@/lib/server/7-features/hosting/move-clock";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(moveClockContract, async ({ caller, params, body }) =>
    toClockResource(await moveClock(caller, params.id, body)),
  ),
);
