import { followContract, unfollowContract } from "@/lib/contract/people";
import { getAccount } from "@/lib/server/7-features/accounts/account";
import { toUserResource } from "@/lib/server/7-features/accounts/user-resource";
import { follow, unfollow } from "@/lib/server/7-features/people/follow";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(
    followContract,
    async ({ caller, params }) => toUserResource(await follow(caller, params.id), caller),
    async ({ caller, params }) => toUserResource(await getAccount(caller, params.id), caller),
  ),
  route(unfollowContract, ({ caller, params }) => unfollow(caller, params.id)),
);
