import { getAlertContract, type AlertResource } from "@/lib/contract/alerts";
import { hrefOf } from "@/lib/contract/route-contract";
import { INSTRUMENT_TRAITS } from "@/lib/domain/prices/instrument";
import { momentText } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { PriceAlert } from "@/lib/server/1-runtime/generated/client";
import type { Game } from "@/lib/server/3-games/game";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { hrefOfInstrument } from "@/lib/server/4-prices/market/instrument-resource";

function statusOf({ triggeredAt }: PriceAlert, game: Game): AlertResource["status"] {
  if (triggeredAt) return "TRIGGERED";
  return game.ended ? "EXPIRED" : "WAITING";
}

export function toAlertResource(alert: PriceAlert, game: Game, feed: Feed): AlertResource {
  const { id, gameId, ticker, direction, triggeredAt, seen } = alert;
  const instrument = feed.instruments.get(ticker);
  return {
    id,
    gameId,
    gameName: game.name,
    ticker,
    name: instrument?.name ?? ticker,
    kind: instrument?.kind ?? "STOCK",
    currency:
      instrument && !INSTRUMENT_TRAITS[instrument.kind].inPoints ? instrument.currency : null,
    direction,
    price: alert.price.toFixed(),
    status: statusOf(alert, game),
    setAt: momentText(alert.setAt.getTime()),
    triggeredAt: triggeredAt && momentText(triggeredAt.getTime()),
    triggerPrice: alert.triggerPrice?.toFixed() ?? null,
    seen,
    setPrice: (alert.setPrice ?? alert.price).toFixed(),
    splits: alert.splits,
    links: linksOf(hrefOf(getAlertContract, { id }), {
      instrument: instrument ? hrefOfInstrument(gameId, instrument) : null,
    }),
  };
}
