import * as z from "zod";
import { TRADE_TYPES } from "@/lib/domain/orders/order";
import { feedKindSchema } from "./feed-kind";
import {
  decimalText,
  flagParam,
  instantSchema,
  linksSchema,
  momentSchema,
  referenceSchema,
} from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { violation } from "./violations";

export const MAX_COMMENT_LENGTH = 2_000;

const author = {
  userId: z.string(),
  fullName: z.string().nullable(),
  profileImg: z.string().nullable(),
};

export const activitySchema = z.object({
  id: z.string(),
  kind: z.enum(["JOIN", "TRADE"]),
  ...author,
  /** Another player or host of the game has this name, so show `userId` with it. */
  namesake: z.boolean(),
  gameId: z.string(),
  gameName: z.string(),
  source: feedKindSchema,
  /** The game's prices are made up. */
  simulated: z.boolean(),
  /** These five are null for a join. */
  type: z.enum(TRADE_TYPES).nullable(),
  ticker: z.string().nullable(),
  /** An option's at the time. */
  strike: decimalText.nullable(),
  quantity: decimalText.nullable(),
  price: decimalText.nullable(),
  priceCurrency: z.string().nullable(),
  /** A margin call made this trade. */
  marginCall: z.boolean(),
  /** The game sold these shares to pay for a written call. */
  callPayment: z.boolean(),
  /** On the game's clock. */
  date: momentSchema,
  createdAt: instantSchema,
  likeCount: z.int(),
  /** The caller's like, which can be deleted. */
  likeId: z.string().nullable(),
  commentCount: z.int(),
  /** As `before=`, it gives the items after this one in the list, however many have come since. */
  cursor: z.string(),
  /** The team for which the trade was made. */
  team: z.object({ id: z.string(), name: z.string() }).nullable(),
  /** `comment` is among them unless the game's host has turned comments off. */
  links: linksSchema,
});
export type ActivityResource = z.infer<typeof activitySchema>;

export const likeSchema = z.object({
  id: z.string(),
  targetActionId: z.string(),
  ...author,
  date: instantSchema,
  /** `delete` is among them for those who may. */
  links: linksSchema,
});
export type LikeResource = z.infer<typeof likeSchema>;

export const commentSchema = likeSchema.extend({
  namesake: activitySchema.shape.namesake,
  text: z.string(),
});
export type CommentResource = z.infer<typeof commentSchema>;

/** Text, as `cursor` is, so that no caller depends on its being a number. */
const cursorParam = referenceSchema.transform((cursor, context) => {
  if (/^\d{1,15}$/.test(cursor)) return Number(cursor);
  context.addIssue({ code: "custom", ...violation("invalid") });
  return z.NEVER;
});

export const listActivityContract = defineRoute({
  method: "GET",
  path: "/users/feed",
  summary: "List the joins and trades that the caller may see, newest first",
  access: "member",
  query: z.object({
    ...pagingParams(["createdAt"], "desc"),
    game: referenceSchema.optional(),
    user: referenceSchema.optional(),
    following: flagParam.optional(),
    kind: z.enum(["JOIN", "TRADE"]).optional(),
    before: cursorParam.optional(),
  }),
  response: pageSchema(activitySchema),
});
export type ActivityQuery = z.infer<typeof listActivityContract.query>;

export const getActivityContract = defineRoute({
  method: "GET",
  path: "/users/feed/{id}",
  summary: "Read an item of the feed",
  access: "member",
  response: activitySchema,
});

/** A feed item's id, or that of the transaction which it tells of. */
const target = { targetActionId: referenceSchema };
const reactionQuery = z.object({
  ...pagingParams(["date"]),
  targetActionId: referenceSchema.optional(),
});
export type ReactionQuery = z.infer<typeof reactionQuery>;

export const likeContract = defineRoute({
  method: "POST",
  path: "/actions/likes",
  summary: "Like a feed item, once",
  access: "member",
  body: z.strictObject(target),
  response: likeSchema,
  statuses: [201],
});
export const listLikesContract = defineRoute({
  method: "GET",
  path: "/actions/likes",
  summary: "List a feed item's likes, or else the caller's own",
  access: "member",
  query: reactionQuery,
  response: pageSchema(likeSchema),
});
export const getLikeContract = defineRoute({
  method: "GET",
  path: "/actions/likes/{id}",
  summary: "Read a like",
  access: "member",
  response: likeSchema,
});
export const unlikeContract = defineRoute({
  method: "DELETE",
  path: "/actions/likes/{id}",
  summary: "Take back a like",
  access: "member",
});

export const commentContract = defineRoute({
  method: "POST",
  path: "/actions/comments",
  summary: "Comment on a feed item",
  access: "member",
  body: z.strictObject({ ...target, text: z.string().trim().min(1).max(MAX_COMMENT_LENGTH) }),
  response: commentSchema,
  statuses: [201],
});
export const listCommentsContract = defineRoute({
  method: "GET",
  path: "/actions/comments",
  summary: "List a feed item's comments, or else the caller's own, oldest first",
  access: "member",
  query: reactionQuery,
  response: pageSchema(commentSchema),
});
export const getCommentContract = defineRoute({
  method: "GET",
  path: "/actions/comments/{id}",
  summary: "Read a comment",
  access: "member",
  response: commentSchema,
});
export const deleteCommentContract = defineRoute({
  method: "DELETE",
  path: "/actions/comments/{id}",
  summary: "Remove a comment, as its author, a host of its game or an admin",
  access: "member",
});
