import { joinGameContract, listMembersContract } from "@/lib/contract/members";
import { joinByCode, joinWithoutCode } from "@/lib/server/games/join-game";
import { getMember, listMembers } from "@/lib/server/games/member-resource";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listMembersContract, async ({ caller, params, query, page }) =>
    page(await listMembers(caller, params.id, query)),
  ),
  route(joinGameContract, async ({ caller, params: { id }, body: { joinCode } }) => {
    await (joinCode ? joinByCode(caller, joinCode, id) : joinWithoutCode(caller, id));
    return created(await getMember(caller, id, "me"));
  }),
);
