import { db } from "@/lib/server/1-runtime/database/database";
import { columns, type Section } from "./section";

export const COMMUNITY_SECTIONS: Record<string, Section> = {
  activity: ({ userId }, page) =>
    db().activity.findMany({
      select: columns("sequence", "id", "gameId", "portfolioId", "transactionId", "createdAt"),
      ...page({ userId }, "sequence"),
    }),
  likes: ({ userId }, page) =>
    db().like.findMany({
      select: columns("id", "activityId", "createdAt"),
      ...page({ userId }, "createdAt", "id"),
    }),
  comments: ({ userId }, page) =>
    db().comment.findMany({
      select: columns("id", "activityId", "text", "createdAt"),
      ...page({ userId }, "createdAt", "id"),
    }),
  following: ({ userId }, page) =>
    db().follow.findMany({
      select: columns("followedId", "createdAt"),
      ...page({ followerId: userId }, "createdAt", "followedId"),
    }),
  followers: ({ userId }, page) =>
    db().follow.findMany({
      select: columns("followerId", "createdAt"),
      ...page({ followedId: userId }, "createdAt", "followerId"),
    }),
  watchlist: ({ userId }, page) =>
    db().watchedInstrument.findMany({
      select: columns("id", "gameId", "ticker", "createdAt"),
      ...page({ userId }, "createdAt", "id"),
    }),
  alerts: ({ userId }, page) =>
    db().priceAlert.findMany({
      select: columns(
        "id",
        "gameId",
        "ticker",
        "direction",
        "price",
        "triggeredAt",
        "triggerPrice",
        "setPrice",
        "splits",
        "seen",
        "createdAt",
      ),
      ...page({ userId }, "createdAt", "id"),
    }),
};
