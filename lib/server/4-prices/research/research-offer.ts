import type { StockPage } from "@/lib/contract/market";
import { isTradable } from "@/lib/domain/prices/instrument";
import { FIGURE_NAMES, FIGURE_TRAITS, type FigureName } from "@/lib/domain/research/figures";
import { figuresAt } from "@/lib/domain/research/figures-at";
import { questionsFrom } from "@/lib/domain/research/questions";
import type { Feed } from "../feed/feed";
import { pastSummaryOf } from "./past-summaries";
import { hasEnded } from "./stock-figures";

/** Looking through the whole market would cost every list as much as a sort by a figure. */
const SAMPLE_SIZE = 20;

const FROM_PRICES = FIGURE_NAMES.filter((name) => FIGURE_TRAITS[name].from === "PRICES");

async function knownFromPrices(feed: Feed): Promise<Set<FigureName>> {
  const sample = [...feed.instruments.values()]
    .filter((instrument) => isTradable(instrument) && !hasEnded(feed, instrument.id))
    .slice(0, SAMPLE_SIZE);
  const known = new Set<FigureName>();
  for (const instrument of sample) {
    const past = await pastSummaryOf(feed, instrument);
    const figures = past && figuresAt(String(past.high), past, undefined);
    for (const name of FROM_PRICES) if (figures?.[name]) known.add(name);
    if (known.size === FROM_PRICES.length) break;
  }
  return known;
}

/** The figures that a feed has, and the questions that it can answer with them. */
export async function researchOffer(feed: Feed): Promise<Pick<StockPage, "figures" | "questions">> {
  // With only some histories at hand, an answer would leave out most of the market.
  if (feed.maxHistories !== undefined) return { figures: FROM_PRICES, questions: [] };
  const known = await knownFromPrices(feed);
  const figures = FIGURE_NAMES.filter((name) =>
    FROM_PRICES.includes(name) ? known.has(name) : feed.economy !== undefined,
  );
  return { figures, questions: questionsFrom(figures) };
}
