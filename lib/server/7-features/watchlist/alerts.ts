import {
  MAX_ALERTS,
  type AlertQuery,
  type AlertResource,
  type NewAlert,
} from "@/lib/contract/alerts";
import { isMet } from "@/lib/domain/alerts/price-alert";
import { Decimal } from "@/lib/domain/money/decimal";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { db, inTransaction } from "@/lib/server/1-runtime/database/database";
import type { PriceAlert, Prisma } from "@/lib/server/1-runtime/generated/client";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { findVisibleGame, getVisibleGame } from "@/lib/server/3-games/game-access";
import { isOver } from "@/lib/server/3-games/game-clock";
import { lookUpInstrument } from "@/lib/server/4-prices/feed/find-instrument";
import { openFeed, openMarkets } from "@/lib/server/4-prices/market/open-feed";
import { currentQuote } from "@/lib/server/4-prices/market/quotes";
import { toAlertResource } from "./alert-resource";
import { lockListsOf } from "./lock-lists";

interface AlertInGame {
  alert: PriceAlert;
  game: Game;
}

export async function setAlert(caller: Caller, sent: NewAlert): Promise<AlertResource> {
  const { gameId, direction, price } = sent;
  const game = await getVisibleGame(caller, gameId);
  if (isOver(game)) throw new ApiError(409, "game.ended");
  const feed = await openFeed(game);
  const { ticker, last } = await currentQuote(feed, await lookUpInstrument(feed, sent.ticker));
  if (isMet({ direction, price: new Decimal(price) }, new Decimal(last)))
    throw new ApiError(409, "alert.already.met", { values: { ticker, direction } });

  const list = { userId: caller.id, gameId };
  const times = { setAt: new Date(feed.nowMs), checkedAt: new Date(feed.knownUntilMs) };
  const alert = await inTransaction(async (tx) => {
    await lockListsOf(tx, caller.id);
    if ((await tx.priceAlert.count({ where: list })) >= MAX_ALERTS)
      throw new ApiError(409, "alert.too.many", { values: { max: MAX_ALERTS } });
    return tx.priceAlert.create({
      data: { id: newId(), ...list, ticker, direction, price, ...times },
    });
  });
  return toAlertResource(alert, game, feed);
}

async function describe(caller: Caller, alerts: readonly PriceAlert[]): Promise<AlertResource[]> {
  const markets = await openMarkets(caller, [...new Set(alerts.map(({ gameId }) => gameId))]);
  return alerts.flatMap((alert) => {
    const market = markets.get(alert.gameId);
    return market ? toAlertResource(alert, market.game, market.feed) : [];
  });
}

function hasStatus({ status, seen }: AlertResource, wanted: AlertQuery["status"]): boolean {
  if (wanted === "UNSEEN") return status === "TRIGGERED" && !seen;
  return wanted === undefined || wanted === status;
}

export async function listAlerts(caller: Caller, query: AlertQuery): Promise<Slice<AlertResource>> {
  const { game: gameId, ticker, status, sort } = query;
  const alerts = await db().priceAlert.findMany({
    where: { userId: caller.id, gameId, ticker },
    orderBy: [{ [sort.field]: sort.direction }, { id: "asc" }],
  });
  return sliceOf(
    (await describe(caller, alerts)).filter((alert) => hasStatus(alert, status)),
    query,
  );
}

/** Newest first. */
export async function findAlerts(
  caller: Caller,
  wanted: Prisma.PriceAlertWhereInput,
  take: number,
): Promise<AlertResource[]> {
  const where = { AND: wanted, userId: caller.id };
  return describe(caller, await db().priceAlert.findMany({ where, take, orderBy: { id: "desc" } }));
}

async function getOwnAlert(caller: Caller, id: string): Promise<AlertInGame> {
  const alert = await db().priceAlert.findUnique({ where: { id, userId: caller.id } });
  const game = alert && (await findVisibleGame(caller, alert.gameId));
  if (!game) throw new ApiError(404, "alert.not.found");
  return { alert, game };
}

export async function getAlert(caller: Caller, id: string): Promise<AlertResource> {
  const { alert, game } = await getOwnAlert(caller, id);
  return toAlertResource(alert, game, await openFeed(game));
}

export async function markAlert(caller: Caller, id: string, seen: boolean): Promise<AlertResource> {
  const { alert } = await getOwnAlert(caller, id);
  if (seen && !alert.triggeredAt) throw new ApiError(409, "alert.not.triggered");
  await db().priceAlert.updateMany({ where: { id }, data: { seen } });
  return getAlert(caller, id);
}

export async function deleteAlert(caller: Caller, id: string): Promise<void> {
  await getOwnAlert(caller, id);
  await db().priceAlert.deleteMany({ where: { id } });
}
