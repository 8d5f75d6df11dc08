import { adjustCashContract } from "@/lib/contract/members";
import { adjustCash } from "@/lib/server/games/manage-members";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { onceForKey } from "@/lib/server/trading/idempotency";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(adjustCashContract, ({ caller, params, body, request: { headers } }) =>
    onceForKey({ userId: caller.id, headers, request: ["cash", params, body] }, (remember) =>
      adjustCash(caller, params.id, params.userId, body, remember),
    ),
  ),
);
