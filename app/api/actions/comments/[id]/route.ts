import { deleteCommentContract, getCommentContract } from "@/lib/contract/activity";
import { deleteComment, getComment } from "@/lib/server/7-features/community/comments";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getCommentContract, ({ caller, params }) => getComment(caller, params.id)),
  route(deleteCommentContract, ({ caller, params }) => deleteComment(caller, params.id)),
);
