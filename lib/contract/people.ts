import * as z from "zod";
import { decimalText, linksSchema } from "./fields";
import { defineRoute } from "./route-contract";
import { userSchema } from "./users";

export const MAX_FOLLOWED = 1_000;
export const MAX_PROFILE_GAMES = 10;

/** A user's place on a game's leaderboard. */
const gameResultSchema = z.object({
  gameId: z.string(),
  gameName: z.string(),
  ended: z.boolean(),
  returnPercent: decimalText,
  rank: z.int(),
  traded: z.boolean(),
  /** With a `team`, the figures are its own, and this counts teams. */
  playerCount: z.int(),
  team: z.object({ id: z.string(), name: z.string() }).nullable(),
});
export type GameResult = z.infer<typeof gameResultSchema>;

const profileSchema = z.object({
  ...userSchema.pick({ id: true, fullName: true, headline: true, profileImg: true }).shape,
  /** Both count only people whom the caller may see. */
  followerCount: z.int(),
  followingCount: z.int(),
  followsCaller: z.boolean(),
  /** In the open game. Null where either the user or the caller is a pupil. */
  returnPercent: decimalText.nullable(),
  /** The open game, then the newest games that are public or that the caller is in. */
  games: z.array(gameResultSchema),
  links: linksSchema,
});
export type ProfileResource = z.infer<typeof profileSchema>;

export const getProfileContract = defineRoute({
  method: "GET",
  path: "/users/{id}/profile",
  summary: "Read a user's profile, with their returns",
  access: "member",
  response: profileSchema,
});

export const followContract = defineRoute({
  method: "PUT",
  path: "/users/{id}/follow",
  summary: "Follow a user",
  access: "member",
  response: userSchema,
});

export const unfollowContract = defineRoute({
  method: "DELETE",
  path: "/users/{id}/follow",
  summary: "Stop following a user",
  access: "member",
});
