import { followContract, unfollowContract } from "@/lib/contract/people";
import { getAccount } from "@/lib/server/accounts/account";
import { toUserResource } from "@/lib/server/accounts/user-resource";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { follow, unfollow } from "@/lib/server/people/follow";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(
    followContract,
    async ({ caller, params }) => toUserResource(await follow(caller, params.id), caller),
    async ({ caller, params }) => toUserResource(await getAccount(caller, params.id), caller),
  ),
  route(unfollowContract, ({ caller, params }) => unfollow(caller, params.id)),
);
