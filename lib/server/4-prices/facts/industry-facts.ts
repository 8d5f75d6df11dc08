import type { FactsResource } from "@/lib/contract/facts";
import type { Instrument } from "@/lib/domain/prices/instrument";
import { FEWEST_FOR_TYPICAL, typicalFigures } from "@/lib/domain/research/typical";
import type { Feed } from "../feed/feed";
import { withPrices } from "../market/instrument-resource";
import { figuresOf, hasEnded } from "../research/stock-figures";

export async function describeIndustry(
  feed: Feed,
  { kind, industryId }: Instrument,
): Promise<FactsResource["industry"]> {
  if (kind !== "STOCK" || !industryId) return null;
  const isPeer = (other: Instrument): boolean =>
    other.kind === kind && other.industryId === industryId && !hasEnded(feed, other.id);
  const all = [...feed.instruments.values()];
  // A provider would be asked for each of a screenful. Of the whole market, the feed tells what it has.
  const priced = await withPrices(feed, feed.maxHistories === undefined ? all.filter(isPeer) : all);
  const figures = [];
  for (const { instrument, day } of priced)
    if (isPeer(instrument)) figures.push(await figuresOf(feed, instrument, day.last));
  if (figures.length < FEWEST_FOR_TYPICAL) return null;
  return { id: industryId, companyCount: figures.length, ...typicalFigures(figures) };
}
