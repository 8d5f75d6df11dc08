import * as z from "zod";

export const FEED_KINDS = ["SIMULATED", "REPLAY", "LIVE"] as const;
export const feedKindSchema = z.enum(FEED_KINDS);
export type FeedKind = z.infer<typeof feedKindSchema>;

/** What people are told about a game's prices. A replay of generated ones is simulated too. */
export type PriceSource = FeedKind | "SIMULATED_REPLAY";

export function priceSourceOf(game: { feed: FeedKind; simulated: boolean }): PriceSource {
  return game.feed === "REPLAY" && game.simulated ? "SIMULATED_REPLAY" : game.feed;
}
