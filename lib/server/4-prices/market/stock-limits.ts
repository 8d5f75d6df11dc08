import type { StockLimits } from "@/lib/contract/market";
import { Decimal } from "@/lib/domain/money/decimal";
import { dailyShares, isAllowed } from "@/lib/domain/trading/trade-limits";
import { cashOf, limitsOf } from "@/lib/server/3-games/game";
import { dayVolumes } from "../feed/day-volumes";
import type { PricedInstrument } from "./instrument-resource";
import type { GameMarket } from "./open-feed";

/** What a game's rules mean for one stock today. Undefined where they treat all stocks alike. */
export async function stockLimitsOf(
  { game, feed }: GameMarket,
  { instrument, day }: PricedInstrument,
): Promise<StockLimits | undefined> {
  const limits = limitsOf(game);
  const exemptsFunds = game.capExemptsFunds && game.maxPositionPercent !== null;
  if (!limits && !exemptsFunds) return undefined;
  const { id, currency, broadFund = false } = instrument;
  const own = cashOf(game).currency;
  const rate = (await feed.rates([own, currency]))(currency, own, feed.nowMs);
  const volumeAt = await dayVolumes(feed, limits?.maxVolumePercent ? [id] : []);
  return {
    allowed: isAllowed(limits?.allowedTickers, id),
    capExempt: exemptsFunds && broadFund,
    price: rate && new Decimal(day.last).times(rate.rate).toString(),
    dailyShares: (limits && dailyShares(limits, volumeAt(id, feed.nowMs)))?.toString() ?? null,
  };
}
