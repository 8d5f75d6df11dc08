import * as z from "zod";

export const FEED_KINDS = ["SIMULATED", "REPLAY", "LIVE"] as const;
export const feedKindSchema = z.enum(FEED_KINDS);
export type FeedKind = z.infer<typeof feedKindSchema>;
