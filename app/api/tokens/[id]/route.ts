import { getTokenContract, revokeTokenContract } from "@/lib/contract/tokens";
import { getToken, revokeToken } from "@/lib/server/7-features/accounts/tokens";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getTokenContract, ({ caller, params }) => getToken(caller, params.id)),
  route(revokeTokenContract, ({ caller, params }) => revokeToken(caller, params.id)),
);
