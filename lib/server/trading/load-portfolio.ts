import { OPEN_GAME_ID } from "@/lib/contract/games";
import { emptyBook } from "@/lib/domain/book";
import type { Currency } from "@/lib/domain/currency";
import { Decimal } from "@/lib/domain/decimal";
import { GAME_JSON, rulesOf, type Game } from "../games/game";
import { run, type Db, type Statement } from "../runtime/database";
import { ORDER_JSON, toOrder, type OrderRecord } from "./order-record";
import type { Portfolio } from "./portfolio";

interface Row {
  id: string;
  userId: string;
  version: number;
  resetCount: number;
  currency: Currency;
  startingCash: string;
  adjustedCash: string;
  returnBase: string | null;
  cash: string;
  realizedProfit: string;
  openedAt: Date;
  settledAt: Date;
  closedAt: Date | null;
  game: Game;
  positions: [ticker: string, quantity: string, cost: string][] | null;
  orders: OrderRecord[] | null;
}

/** One statement, so that the game's clock and the whole portfolio are of the same moment. */
function selecting(name: string, condition: string): Statement {
  const text = `
    SELECT p.id, p."userId", p.version, p."resetCount", p.currency::text, p."startingCash"::text,
      p."adjustedCash"::text, p."returnBase"::text,
      p.cash::text, p."realizedProfit"::text, p."openedAt", p."settledAt", p."closedAt",
      ${GAME_JSON} AS game,
      (SELECT jsonb_agg(jsonb_build_array(ticker, quantity::text, cost::text) ORDER BY ticker)
       FROM "Position" WHERE "portfolioId" = p.id) AS positions,
      (SELECT jsonb_agg(${ORDER_JSON} ORDER BY o.sequence)
       FROM "Order" o WHERE o."portfolioId" = p.id AND o.status = 'OPEN') AS orders
    FROM "Portfolio" p JOIN "Game" g ON g.id = p."gameId"
    WHERE ${condition}`;
  return { name, text };
}

const BY_ID = selecting("portfolio-by-id", "p.id = $1");
const BY_IDS = selecting("portfolios-by-ids", "p.id = ANY($1::text[])");
const BY_PLAYER = selecting(
  "portfolio-by-player",
  `p."userId" = $1 AND p."gameId" = $2 AND p."closedAt" IS NULL`,
);
const BY_GAME = selecting("portfolios-by-game", `p."gameId" = $1 AND p."closedAt" IS NULL`);

function toPortfolio(row: Row): Portfolio {
  const { id, userId, game, version, resetCount } = row;
  const book = emptyBook(row.currency, rulesOf(game), row.settledAt.getTime());
  book.cash = new Decimal(row.cash);
  book.realizedProfit = new Decimal(row.realizedProfit);
  for (const [ticker, quantity, cost] of row.positions ?? []) {
    book.positions.set(ticker, { quantity: new Decimal(quantity), cost: new Decimal(cost) });
  }
  for (const order of row.orders ?? []) book.openOrders.set(order.id, toOrder(order));
  return {
    id,
    userId,
    game,
    version,
    resetCount,
    book,
    startingCash: new Decimal(row.startingCash),
    adjustedCash: new Decimal(row.adjustedCash),
    returnBase: new Decimal(row.returnBase ?? row.startingCash),
    openedMs: row.openedAt.getTime(),
    closedMs: row.closedAt?.getTime() ?? null,
  };
}

export async function loadPortfolio(id: string, tx?: Db): Promise<Portfolio | undefined> {
  return (await run<Row>(BY_ID, [id], tx)).map(toPortfolio)[0];
}

export async function loadPortfolios(ids: readonly string[], tx: Db): Promise<Portfolio[]> {
  return (await run<Row>(BY_IDS, [ids], tx)).map(toPortfolio);
}

export async function loadOpenGamePortfolio(userId: string): Promise<Portfolio | undefined> {
  return (await run<Row>(BY_PLAYER, [userId, OPEN_GAME_ID])).map(toPortfolio)[0];
}

/** Nothing else can change it until `tx` ends. */
export async function lockPortfolio(tx: Db, id: string): Promise<Portfolio | undefined> {
  await tx.$executeRaw`SELECT FROM "Portfolio" WHERE id = ${id} FOR NO KEY UPDATE`;
  return loadPortfolio(id, tx);
}

/** Those of its present players. */
export async function loadPortfoliosOfGame(gameId: string, tx?: Db): Promise<Portfolio[]> {
  return (await run<Row>(BY_GAME, [gameId], tx)).map(toPortfolio);
}

export async function lockPortfoliosOfGame(tx: Db, gameId: string): Promise<Portfolio[]> {
  await tx.$executeRaw`SELECT FROM "Portfolio" WHERE "gameId" = ${gameId} ORDER BY id FOR NO KEY UPDATE`;
  return loadPortfoliosOfGame(gameId, tx);
}
