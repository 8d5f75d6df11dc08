import { resetMemberContract } from "@/lib/contract/members";
import { onceForKey } from "@/lib/server/5-trading/idempotency";
import { resetPlayer } from "@/lib/server/7-features/hosting/reset-player";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(resetMemberContract, ({ caller, params, request: { headers } }) =>
    onceForKey({ userId: caller.id, headers, request: ["reset", params] }, (remember) =>
      resetPlayer(caller, params.id, params.userId, remember),
    ),
  ),
);
