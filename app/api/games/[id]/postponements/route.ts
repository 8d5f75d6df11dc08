import { postponeContract } from "@/lib/contract/term";
import { describeGame } from "@/lib/server/7-features/hosting/game-resource";
import { postpone } from "@/lib/server/7-features/term/postpone";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(postponeContract, async ({ caller, params, body, t }) =>
    describeGame(await postpone(caller, params.id, body), caller, t),
  ),
);
