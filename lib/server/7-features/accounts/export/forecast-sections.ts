import { db } from "@/lib/server/1-runtime/database/database";
import { columns, type Section } from "./section";

export const FORECAST_SECTIONS: Record<string, Section> = {
  forecastAnswers: ({ userId }, page) =>
    db().forecastAnswer.findMany({
      select: {
        ...columns("forecastId", "probabilityPercent", "answeredAt"),
        forecast: {
          select: columns(
            "gameId",
            "kind",
            "ticker",
            "indexTicker",
            "fallPercent",
            "horizon",
            "startAt",
          ),
        },
      },
      ...page({ userId }, "forecastId"),
    }),
};
