import { deleteCommentContract, getCommentContract } from "@/lib/contract/activity";
import { deleteComment, getComment } from "@/lib/server/community/comments";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getCommentContract, ({ caller, params }) => getComment(caller, params.id)),
  route(deleteCommentContract, ({ caller, params }) => deleteComment(caller, params.id)),
);
