import { getPresenceContract } from "@/lib/contract/presence";
import { getPresence } from "@/lib/server/7-features/hosting/presence";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getPresenceContract, ({ caller, params, query }) =>
    getPresence(caller, params.id, query.section),
  ),
);
