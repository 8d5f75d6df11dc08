import { adjustCashContract } from "@/lib/contract/members";
import { onceForKey } from "@/lib/server/5-trading/idempotency";
import { adjustCash } from "@/lib/server/7-features/hosting/manage-members";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(adjustCashContract, ({ caller, params, body, request: { headers } }) =>
    onceForKey({ userId: caller.id, headers, request: ["cash", params, body] }, (remember) =>
      adjustCash(caller, params.id, params.userId, body, remember),
    ),
  ),
);
