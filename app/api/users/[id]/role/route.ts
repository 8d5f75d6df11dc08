import { setRoleContract } from "@/lib/contract/users";
import { getAccount } from "@/lib/server/7-features/accounts/account";
import { setUserRole } from "@/lib/server/7-features/accounts/roles";
import { toUserResource } from "@/lib/server/7-features/accounts/user-resource";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(
    setRoleContract,
    async ({ caller, params, body }) =>
      toUserResource(await setUserRole(caller, params.id, body.role), caller),
    async ({ caller, params }) => toUserResource(await getAccount(caller, params.id), caller),
  ),
);
