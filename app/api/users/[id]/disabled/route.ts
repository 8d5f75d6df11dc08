import { setDisabledContract } from "@/lib/contract/users";
import { getAccount } from "@/lib/server/accounts/account";
import { setDisabled } from "@/lib/server/accounts/disable-account";
import { toUserResource } from "@/lib/server/accounts/user-resource";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(
    setDisabledContract,
    async ({ caller, params, body }) =>
      toUserResource(await setDisabled(caller, params.id, body.disabled)),
    async ({ caller, params }) => toUserResource(await getAccount(caller, params.id)),
  ),
);
