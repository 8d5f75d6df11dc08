import { commentContract, listCommentsContract } from "@/lib/contract/activity";
import { comment, listComments } from "@/lib/server/community/comments";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listCommentsContract, async ({ caller, query, page }) =>
    page(await listComments(caller, query)),
  ),
  route(commentContract, async ({ caller, body }) =>
    created(await comment(caller, body.targetActionId, body.text)),
  ),
);
