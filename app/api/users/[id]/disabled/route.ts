import { setDisabledContract } from "@/lib/contract/users";
import { getAccount } from "@/lib/server/7-features/accounts/account";
import { setDisabled } from "@/lib/server/7-features/accounts/disable-account";
import { toUserResource } from "@/lib/server/7-features/accounts/user-resource";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(
    setDisabledContract,
    async ({ caller, params, body }) =>
      toUserResource(await setDisabled(caller, params.id, body.disabled)),
    async ({ caller, params }) => toUserResource(await getAccount(caller, params.id)),
  ),
);
