import {
  changeMemberContract,
  getMemberContract,
  removeMemberContract,
} from "@/lib/contract/members";
import { changeMember, removePlayer } from "@/lib/server/7-features/hosting/manage-members";
import { getMember } from "@/lib/server/7-features/hosting/member-resource";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getMemberContract, ({ caller, params }) => getMember(caller, params.id, params.userId)),
  route(
    changeMemberContract,
    ({ caller, params, body }) => changeMember(caller, params.id, params.userId, body),
    ({ caller, params }) => getMember(caller, params.id, params.userId),
  ),
  route(removeMemberContract, ({ caller, params, query }) =>
    removePlayer(caller, params.id, params.userId, query.keepHosting),
  ),
);
