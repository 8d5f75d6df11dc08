import { joinByCodeContract } from "@/lib/contract/members";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { joinByCode } from "@/lib/server/7-features/hosting/join-game";
import { getMember } from "@/lib/server/7-features/hosting/member-resource";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(joinByCodeContract, async ({ caller, body }) =>
    created(await getMember(caller, await joinByCode(caller, body.joinCode), "me")),
  ),
);
