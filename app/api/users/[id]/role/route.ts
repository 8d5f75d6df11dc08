import { setRoleContract } from "@/lib/contract/users";
import { getAccount } from "@/lib/server/accounts/account";
import { setUserRole } from "@/lib/server/accounts/roles";
import { toUserResource } from "@/lib/server/accounts/user-resource";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(
    setRoleContract,
    async ({ caller, params, body }) =>
      toUserResource(await setUserRole(caller, params.id, body.role), caller),
    async ({ caller, params }) => toUserResource(await getAccount(caller, params.id), caller),
  ),
);
