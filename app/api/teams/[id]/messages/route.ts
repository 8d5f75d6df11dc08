import { listTeamMessagesContract, writeTeamMessageContract } from "@/lib/contract/team-thread";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { listTeamMessages, writeTeamMessage } from "@/lib/server/7-features/team-room/thread";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listTeamMessagesContract, async ({ caller, params, query, page }) =>
    page(await listTeamMessages(caller, params.id, query)),
  ),
  route(writeTeamMessageContract, async ({ caller, params, body }) =>
    created(await writeTeamMessage(caller, params.id, body.text)),
  ),
);
