import {
  commentContract,
  deleteCommentContract,
  getActivityContract,
  getCommentContract,
  getLikeContract,
  likeContract,
  unlikeContract,
} from "@/lib/contract/activity";
import { changeUserContract, deleteUserContract, getUserContract } from "@/lib/contract/users";
import { findAccounts } from "@/lib/server/7-features/accounts/account";
import { changeAccount } from "@/lib/server/7-features/accounts/change-account";
import { deleteAccount } from "@/lib/server/7-features/accounts/delete-account";
import { toUserResource } from "@/lib/server/7-features/accounts/user-resource";
import { findActivity } from "@/lib/server/7-features/community/activity";
import * as comments from "@/lib/server/7-features/community/comments";
import * as likes from "@/lib/server/7-features/community/likes";
import { referenceTo } from "./graph-id";
import { changing, creating, oneOf, type GraphType, type Match } from "./graph-type";

const AUTHOR = { user: { type: "user", field: "userId" } } as const;
const REACTION = {
  keys: ["id", "userId", "targetActionId"],
  references: { ...AUTHOR, target: { type: "activity", field: "targetActionId" } },
} as const;

function reactionsMatching({ id, userId, targetActionId }: Match): object {
  return { id: oneOf(id), userId: oneOf(userId), activityId: oneOf(targetActionId) };
}

export const user: GraphType = {
  contract: getUserContract,
  keys: ["id"],
  find: async ({ caller }, { id }, take) =>
    (await findAccounts(caller, id, take)).map((account) => toUserResource(account, caller)),
  references: { portfolio: { type: "portfolio", field: "portfolioId" } },
  lists: { portfolios: { type: "portfolio", field: "userId" } },
  change: changing(changeUserContract, ({ caller }, id, body) => changeAccount(caller, id, body)),
  remove: { contract: deleteUserContract, act: ({ caller }, id) => deleteAccount(caller, id) },
};

export const activity: GraphType = {
  contract: getActivityContract,
  keys: ["id", "userId", "gameId"],
  find: ({ caller, t }, { id, userId, gameId }, take) =>
    findActivity(caller, { id: oneOf(id), userId: oneOf(userId), gameId: oneOf(gameId) }, take, t),
  references: {
    ...AUTHOR,
    game: { type: "game", field: "gameId" },
    stock: { type: "stock", field: "ticker" },
  },
  lists: {
    likes: { type: "like", field: "targetActionId" },
    comments: { type: "comment", field: "targetActionId" },
  },
};

export const like: GraphType = {
  ...REACTION,
  contract: getLikeContract,
  find: ({ caller }, match, take) => likes.findLikes(caller, reactionsMatching(match), take),
  create: creating(likeContract, async ({ caller }, { targetActionId }) =>
    referenceTo({ type: "like", key: (await likes.like(caller, targetActionId)).id }),
  ),
  remove: { contract: unlikeContract, act: ({ caller }, id) => likes.unlike(caller, id) },
};

export const comment: GraphType = {
  ...REACTION,
  contract: getCommentContract,
  find: ({ caller }, match, take) => comments.findComments(caller, reactionsMatching(match), take),
  create: creating(commentContract, async ({ caller }, { targetActionId, text }) =>
    referenceTo({
      type: "comment",
      key: (await comments.comment(caller, targetActionId, text)).id,
    }),
  ),
  remove: {
    contract: deleteCommentContract,
    act: ({ caller }, id) => comments.deleteComment(caller, id),
  },
};
