import { joinGameContract, listMembersContract } from "@/lib/contract/members";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { joinByCode, joinWithoutCode } from "@/lib/server/7-features/hosting/join-game";
import { getMember, listMembers } from "@/lib/server/7-features/hosting/member-resource";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listMembersContract, async ({ caller, params, query, page }) =>
    page(await listMembers(caller, params.id, query)),
  ),
  route(joinGameContract, async ({ caller, params: { id }, body: { joinCode } }) => {
    await (joinCode ? joinByCode(caller, joinCode, id) : joinWithoutCode(caller, id));
    return created(await getMember(caller, id, "me"));
  }),
);
