import { likeContract, listLikesContract } from "@/lib/contract/activity";
import { like, listLikes } from "@/lib/server/community/likes";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listLikesContract, async ({ caller, query, page }) => page(await listLikes(caller, query))),
  route(likeContract, async ({ caller, body }) => created(await like(caller, body.targetActionId))),
);
