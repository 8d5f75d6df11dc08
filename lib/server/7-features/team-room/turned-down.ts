import {
  getTurnedDownContract,
  MAX_TURNED_DOWN,
  type TurnedDownResource,
} from "@/lib/contract/contributions";
import { getPortfolioContract } from "@/lib/contract/portfolios";
import { hrefOf } from "@/lib/contract/route-contract";
import { gainIfPlaced, type UnplacedOrder } from "@/lib/domain/debrief/gain-if-placed";
import { Decimal } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { momentText } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import { getVisiblePortfolio } from "@/lib/server/5-trading/portfolio-access";
import { viewMarketNow } from "@/lib/server/5-trading/view-market";
import { keptForPlayer } from "@/lib/server/6-results/debrief/kept-for-player";
import { toDeal, withOrders, type ProposalRow } from "./deal";

const NEWEST_FIRST = { sequence: "desc" } as const;

function turnedDownIn(portfolioId: string): Prisma.ProposalWhereInput {
  return { portfolioId, status: { in: ["REJECTED", "EXPIRED"] } };
}

/** A waiting order may never have filled, and a cancel or a plan has no price. */
function hasPlainOutcome(row: ProposalRow): boolean {
  const { cancelCount, setsPlan } = toDeal(row);
  const isAtMarket = row.orders.every(({ terms }) => (terms as { kind: string }).kind === "MARKET");
  return isAtMarket && cancelCount === 0 && !setsPlan;
}

function ordersOf({ orders }: ProposalRow): UnplacedOrder[] {
  return orders.map(({ type, ticker, quantity, proposedPrice }) => ({
    type,
    ticker,
    quantity: new Decimal(quantity.toFixed()),
    price: proposedPrice.toFixed(),
  }));
}

/** Holds no names or texts, which can change while a portfolio does not. */
const gainsOf = keptForPlayer(async ({ portfolio, feed }: SettledPortfolio) => {
  const { currency } = portfolio.book;
  const rows = await db().proposal.findMany({
    where: turnedDownIn(portfolio.id),
    include: withOrders,
    orderBy: NEWEST_FIRST,
    take: MAX_TURNED_DOWN,
  });
  const judged = rows.filter(hasPlainOutcome);
  const named = new Set(judged.flatMap(({ orders }) => orders.map(({ ticker }) => ticker)));
  const tickers = [...named].filter((ticker) => feed.instruments.has(ticker));
  const [{ market }, actions] = await Promise.all([
    viewMarketNow(feed, tickers, currency),
    feed.corporateActions(tickers, portfolio.openedMs),
  ]);
  const hindsight = { currency, market, actions, nowMs: feed.nowMs };
  const gains = new Map(rows.map(({ id }): [string, string | null] => [id, null]));
  await inSlices(judged, (row) => {
    const gain = gainIfPlaced(ordersOf(row), row.proposedAt.getTime(), hindsight);
    gains.set(row.id, gain && cashText(gain, currency));
  });
  return { gains, nowMs: feed.nowMs };
});

export async function readTurnedDown(caller: Caller, id: string): Promise<TurnedDownResource> {
  const portfolio = await getVisiblePortfolio(caller, id);
  const { gains, nowMs } = await gainsOf(portfolio, caller.id);
  const [rows, count] = await Promise.all([
    db().proposal.findMany({
      where: { id: { in: [...gains.keys()] } },
      include: { ...withOrders, user: { select: { fullName: true } } },
      orderBy: NEWEST_FIRST,
    }),
    db().proposal.count({ where: turnedDownIn(id) }),
  ]);
  return {
    portfolioId: id,
    currency: portfolio.book.currency,
    date: momentText(nowMs),
    count,
    content: rows.map((row) => ({
      ...toDeal(row),
      userId: row.userId ?? "",
      fullName: row.user?.fullName ?? null,
      gain: gains.get(row.id) ?? null,
    })),
    links: linksOf(hrefOf(getTurnedDownContract, { id }), {
      portfolio: hrefOf(getPortfolioContract, { id }),
    }),
  };
}
