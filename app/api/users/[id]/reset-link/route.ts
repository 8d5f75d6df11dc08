import { createResetLinkContract } from "@/lib/contract/password-resets";
import { createResetLink } from "@/lib/server/accounts/password-resets";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(createResetLinkContract, ({ caller, params }) => createResetLink(caller, params.id)),
);
