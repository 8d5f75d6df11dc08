import type { ForecastResource, listForecastsContract } from "@/lib/contract/forecasts";
import type { Parsed } from "@/lib/contract/route-contract";
import { mapSlice, sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Caller } from "@/lib/server/2-callers/caller";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { getForecastRow, getGameToRead, type ForecastAddress } from "./forecast-access";
import { forecastDescriber } from "./forecast-resource";
import { standingOf, standingsOf } from "./resolve";

export async function listForecasts(
  caller: Caller,
  gameId: string,
  query: Parsed<typeof listForecastsContract, "query">,
): Promise<Slice<ForecastResource>> {
  const { section, status, sort } = query;
  const game = await getGameToRead(caller, gameId, section);
  const feed = await openFeed(game);
  const wanted = (await standingsOf(game, feed)).filter((row) => !status || row.status === status);
  const slice = sliceOf(sort.direction === "asc" ? wanted.toReversed() : wanted, query);
  return mapSlice(slice, await forecastDescriber({ caller, game, feed, section }, slice.items));
}

export async function getForecast(
  caller: Caller,
  address: ForecastAddress,
  section?: string,
): Promise<ForecastResource> {
  const game = await getGameToRead(caller, address.id, section);
  const feed = await openFeed(game);
  const row = await standingOf(game, feed, await getForecastRow(address));
  return (await forecastDescriber({ caller, game, feed, section }, [row]))(row);
}
