import { createResetLinkContract } from "@/lib/contract/password-resets";
import { createResetLink } from "@/lib/server/7-features/accounts/password-resets";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(createResetLinkContract, ({ caller, params }) => createResetLink(caller, params.id)),
);
