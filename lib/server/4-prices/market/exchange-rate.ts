import { getRateContract, type RateResource } from "@/lib/contract/market";
import { violationAt } from "@/lib/contract/violations";
import { normalizePriceCurrency } from "@/lib/domain/money/currency";
import { momentText } from "@/lib/domain/time/time";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { hrefInGame } from "./market-links";
import type { GameMarket } from "./open-feed";

export async function describeRate(
  { gameId, feed }: GameMarket,
  pair: string,
): Promise<RateResource> {
  if (!/^[A-Za-z]{6}$/.test(pair)) throw invalid(violationAt("pair", "currencyPair"));
  const from = normalizePriceCurrency(pair.slice(0, 3));
  const to = normalizePriceCurrency(pair.slice(3));
  const found = (await feed.rates([from, to]))(from, to, feed.nowMs);
  if (!found) throw new ApiError(404, "rate.not.found", { values: { from, to } });
  const id = from + to;
  return {
    id,
    rate: found.rate,
    date: momentText(found.timeMs),
    stale: found.stale ?? false,
    source: feed.source,
    links: linksOf(hrefInGame(gameId, getRateContract, { pair: id })),
  };
}
