import type { EconomyPeriod, Scenario } from "@/lib/contract/generated-datasets";
import type { DailyYield, GeneratedMonth } from "@/lib/domain/economy/facts";
import type { NewsItem } from "@/lib/domain/economy/news";
import type { InstrumentKind } from "@/lib/domain/prices/instrument";
import { endOfDay } from "@/lib/domain/time/time";
import { Dice } from "../../invented/dice";
import type { StoredFacts } from "../../replay/stored-economy";
import { calendarOf } from "./calendar";
import { roundTo } from "./chance";
import { drawClimates } from "./climate";
import type { Company } from "./company";
import { bondReturn, foundFunds, foundIndex, moveBasket, stockReturn } from "./funds";
import { GeneralNews } from "./general-news";
import { Listings } from "./listings";
import { moveCompanies } from "./move-companies";
import { Newsroom } from "./newsroom";
import { storyPath } from "./story-path";
import type { Track } from "./track";

export interface EconomyPlan {
  years: number;
  period: EconomyPeriod;
  scenario?: Scenario | undefined;
}

export interface EconomySeries {
  kind: InstrumentKind;
  track: Track;
  facts: StoredFacts | null;
}

export interface GeneratedEconomy {
  series: EconomySeries[];
  months: GeneratedMonth[];
  news: NewsItem[];
  yields: DailyYield[];
}

function seriesOf({ track, trade, reports, end }: Company): EconomySeries {
  const last = track.bars.at(-1);
  const ended = end && last ? { reason: end, timeMs: endOfDay(last.day) } : null;
  return { kind: "STOCK", track, facts: { kind: "COMPANY", trade, reports, end: ended } };
}

/** A whole world, which depends on nothing but these two. It yields after each step. */
export function* generateEconomy(
  secret: Buffer,
  { years, period, scenario }: EconomyPlan,
): Generator<undefined, GeneratedEconomy> {
  const calendar = calendarOf(period, years);
  const { stepYears, steps } = calendar;
  yield;
  const played = steps.filter((step) => step.played).length;
  const story = scenario ? storyPath(secret, scenario, years, played) : null;
  const { climates, months } = drawClimates(secret, calendar, story);
  const monthAt = new Map(months.map((month) => [month.timeMs, month]));
  const newsroom = new Newsroom(new Dice(secret, "wordings"));
  const world = { calendar, newsroom, dice: new Dice(secret, "world") };
  const general = new GeneralNews(world);
  const [index, funds] = [foundIndex(secret), foundFunds(secret)];
  let [before] = climates;
  if (!before) throw new Error("A calendar has steps");
  newsroom.timeMs = before.timeMs;
  const listings = new Listings(secret, world, before);
  for (const basket of [index, ...funds]) moveBasket(basket, before, stepYears);

  for (const climate of climates.slice(1)) {
    yield;
    newsroom.timeMs = climate.timeMs;
    const prospects = moveCompanies(world, listings.listed, before, climate);
    const { interest, excess } = climate;
    for (const { company, sensitivity, edge } of prospects)
      company.track.explain({
        interest,
        market: sensitivity * excess,
        edge: edge * stepYears,
        costs: 0,
      });
    for (const basket of [index, ...funds]) {
      const { holds, industryId } = basket.facts;
      const earned =
        holds === "BONDS"
          ? bondReturn(before, climate, stepYears)
          : stockReturn(prospects, industryId, climate, stepYears);
      moveBasket(basket, climate, stepYears, earned);
    }
    listings.turnOver(climate);
    general.askPundits(listings.listed.map(({ track }) => track.ticker));
    general.onMarket(index.track.lastReturn);
    const month = monthAt.get(climate.timeMs);
    if (month) general.onMonth(month);
    before = climate;
  }

  const series: EconomySeries[] = [
    { kind: "INDEX", track: index.track, facts: null },
    ...funds.map(({ track, facts }): EconomySeries => ({ kind: "FUND", track, facts })),
    ...listings.all.map(seriesOf),
  ];
  const yields = climates.map(({ timeMs, tenYearYield }) => ({
    timeMs,
    tenYearYieldPercent: roundTo(100 * tenYearYield, 3),
  }));
  return { series, months, news: newsroom.items, yields };
}
