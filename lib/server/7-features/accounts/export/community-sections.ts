import { db } from "@/lib/server/1-runtime/database/database";
import { columns, type Section } from "./section";

export const COMMUNITY_SECTIONS: Record<string, Section> = {
  activity: ({ userId }, rows) =>
    db().activity.findMany({
      where: { userId },
      select: columns("id", "gameId", "portfolioId", "transactionId", "createdAt"),
      orderBy: { sequence: "asc" },
      ...rows,
    }),
  likes: ({ userId }, rows) =>
    db().like.findMany({
      where: { userId },
      select: columns("id", "activityId", "createdAt"),
      orderBy: [{ createdAt: "asc" }, { id: "asc" }],
      ...rows,
    }),
  comments: ({ userId }, rows) =>
    db().comment.findMany({
      where: { userId },
      select: columns("id", "activityId", "text", "createdAt"),
      orderBy: [{ createdAt: "asc" }, { id: "asc" }],
      ...rows,
    }),
  following: ({ userId }, rows) =>
    db().follow.findMany({
      where: { followerId: userId },
      select: columns("followedId", "createdAt"),
      orderBy: [{ createdAt: "asc" }, { followedId: "asc" }],
      ...rows,
    }),
  followers: ({ userId }, rows) =>
    db().follow.findMany({
      where: { followedId: userId },
      select: columns("followerId", "createdAt"),
      orderBy: [{ createdAt: "asc" }, { followerId: "asc" }],
      ...rows,
    }),
  watchlist: ({ userId }, rows) =>
    db().watchedInstrument.findMany({
      where: { userId },
      select: columns("id", "gameId", "ticker", "createdAt"),
      orderBy: [{ createdAt: "asc" }, { id: "asc" }],
      ...rows,
    }),
  alerts: ({ userId }, rows) =>
    db().priceAlert.findMany({
      where: { userId },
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
      orderBy: [{ createdAt: "asc" }, { id: "asc" }],
      ...rows,
    }),
};
