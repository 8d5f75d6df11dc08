import type { ChartQuery } from "@/lib/contract/charts";
import { priceSourceOf } from "@/lib/contract/feed-kind";
import type { Instrument } from "@/lib/domain/prices/instrument";
import { Bytes } from "@/lib/server/1-runtime/answers/reply";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import type { Caller } from "@/lib/server/2-callers/caller";
import { hasSimulatedPrices } from "@/lib/server/3-games/game";
import { getVisibleGame } from "@/lib/server/3-games/game-access";
import type { Feed } from "../feed/feed";
import { openFeed } from "../market/open-feed";
import { readChartSeries } from "./chart-series";
import { drawChart } from "./draw-chart";

const HEADERS = { vary: "Accept-Language" };

export async function chartPicture(
  caller: Caller | null,
  findInstrument: (feed: Feed) => Promise<Instrument>,
  query: ChartQuery,
  t: Translator,
): Promise<Bytes> {
  const game = await getVisibleGame(caller, query.game);
  const feed = await openFeed(game);
  const instrument = await findInstrument(feed);
  const series = await readChartSeries(feed, instrument, query);
  const source = priceSourceOf({ feed: game.feed, simulated: hasSimulatedPrices(game) });
  const svg = drawChart({ ...series, instrument, source }, query, t);
  return new Bytes("image/svg+xml; charset=utf-8", new TextEncoder().encode(svg), HEADERS);
}
