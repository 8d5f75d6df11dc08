import { getAlertContract, type AlertResource } from "@/lib/contract/alerts";
import { hrefOf } from "@/lib/contract/route-contract";
import { momentText } from "@/lib/domain/time";
import type { Game } from "../games/game";
import { linksOf } from "../http/links";
import type { Feed } from "../market/feed";
import { hrefOfInstrument } from "../market/instrument-resource";
import type { PriceAlert } from "../runtime/generated/client";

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
    currency: instrument && instrument.kind !== "INDEX" ? instrument.currency : null,
    direction,
    price: alert.price.toFixed(),
    status: statusOf(alert, game),
    setAt: momentText(alert.setAt.getTime()),
    triggeredAt: triggeredAt && momentText(triggeredAt.getTime()),
    triggerPrice: alert.triggerPrice?.toFixed() ?? null,
    seen,
    links: linksOf(hrefOf(getAlertContract, { id }), {
      instrument: instrument ? hrefOfInstrument(gameId, instrument) : null,
    }),
  };
}
