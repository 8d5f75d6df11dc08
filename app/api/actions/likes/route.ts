import { likeContract, listLikesContract } from "@/lib/contract/activity";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { like, listLikes } from "@/lib/server/7-features/community/likes";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listLikesContract, async ({ caller, query, page }) => page(await listLikes(caller, query))),
  route(likeContract, async ({ caller, body }) => created(await like(caller, body.targetActionId))),
);
