import { getEconomyContract, listNewsContract, type EconomyResource } from "@/lib/contract/news";
import { dayOf } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { hrefInGame } from "./market-links";
import type { GameMarket } from "./open-feed";

/** Rounding first keeps a small fall from reading "-0.00". */
function figureText(figure: number): string {
  return (Math.round(figure * 100) / 100).toFixed(2);
}

export function describeEconomy({ gameId, feed }: GameMarket): EconomyResource {
  return {
    content: (feed.months?.() ?? []).map((month) => ({
      date: dayOf(month.timeMs),
      recession: month.recession,
      growthPercent: month.growthPercent === null ? null : figureText(month.growthPercent),
      inflationPercent: figureText(month.inflationPercent),
      priceIndex: figureText(month.priceIndex),
      shortRatePercent: figureText(month.shortRatePercent),
      tenYearYieldPercent: figureText(month.tenYearYieldPercent),
    })),
    links: linksOf(hrefInGame(gameId, getEconomyContract, {}), {
      news: feed.economy !== undefined && hrefInGame(gameId, listNewsContract, {}),
    }),
  };
}
