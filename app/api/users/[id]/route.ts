import {
  changeUserContract,
  deleteUserContract,
  getUserContract,
  replaceUserContract,
  type UserResource,
} from "@/lib/contract/users";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getAccount } from "@/lib/server/7-features/accounts/account";
import { changeAccount, replaceAccount } from "@/lib/server/7-features/accounts/change-account";
import { deleteAccount } from "@/lib/server/7-features/accounts/delete-account";
import { toUserResource } from "@/lib/server/7-features/accounts/user-resource";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

async function readUser({
  caller,
  params,
}: {
  caller: Caller;
  params: { id: string };
}): Promise<UserResource> {
  return toUserResource(await getAccount(caller, params.id), caller);
}

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getUserContract, readUser),
  route(
    replaceUserContract,
    async ({ caller, params, body }) =>
      toUserResource(await replaceAccount(caller, params.id, body), caller),
    readUser,
  ),
  route(
    changeUserContract,
    async ({ caller, params, body }) =>
      toUserResource(await changeAccount(caller, params.id, body), caller),
    readUser,
  ),
  route(deleteUserContract, ({ caller, params }) => deleteAccount(caller, params.id)),
);
