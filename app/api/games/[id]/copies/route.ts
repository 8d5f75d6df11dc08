import { copyGameContract } from "@/lib/contract/term";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { describeGame } from "@/lib/server/7-features/hosting/game-resource";
import { copyGame } from "@/lib/server/7-features/term/copy-term";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(copyGameContract, async ({ caller, params, body, t }) =>
    created(await describeGame(await copyGame(caller, params.id, body), caller, t)),
  ),
);
