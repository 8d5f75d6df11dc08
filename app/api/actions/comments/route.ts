import { commentContract, listCommentsContract } from "@/lib/contract/activity";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { comment, listComments } from "@/lib/server/7-features/community/comments";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listCommentsContract, async ({ caller, query, page }) =>
    page(await listComments(caller, query)),
  ),
  route(commentContract, async ({ caller, body }) =>
    created(await comment(caller, body.targetActionId, body.text)),
  ),
);
