import { joinByCodeContract } from "@/lib/contract/members";
import { joinByCode } from "@/lib/server/games/join-game";
import { getMember } from "@/lib/server/games/member-resource";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(joinByCodeContract, async ({ caller, body }) =>
    created(await getMember(caller, await joinByCode(caller, body.joinCode), "me")),
  ),
);
