import { getTokenContract, revokeTokenContract } from "@/lib/contract/tokens";
import { getToken, revokeToken } from "@/lib/server/accounts/tokens";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getTokenContract, ({ caller, params }) => getToken(caller, params.id)),
  route(revokeTokenContract, ({ caller, params }) => revokeToken(caller, params.id)),
);
