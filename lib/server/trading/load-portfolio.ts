import { OPEN_GAME_ID } from "@/lib/contract/games";
import { emptyBook, type TradingRules } from "@/lib/domain/book";
import type { Currency } from "@/lib/domain/currency";
import { Decimal } from "@/lib/domain/decimal";
import { GAME_JSON, rulesOf, type Game } from "../games/game";
import { run, type Db, type Statement } from "../runtime/database";
import { ORDER_COLUMNS, toOrder, type OrderRecord } from "./order-record";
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
  gameId: string;
  /** In only one row of each game. */
  game: Game | null;
  positions: [ticker: string, quantity: string, cost: string][];
  orders: OrderRecord[];
}

/** One statement, so that the game's clock and the whole portfolio are of the same moment. */
function selecting(name: string, condition: string, game = GAME_JSON): Statement {
  const text = `
    SELECT p.id, p."userId", p.version, p."resetCount", p.currency::text, p."startingCash"::text,
      p."adjustedCash"::text, p."returnBase"::text,
      p.cash::text, p."realizedProfit"::text, p."openedAt", p."settledAt", p."closedAt",
      p."gameId", ${game} AS game,
      to_json(ARRAY(SELECT ARRAY[ticker, quantity::text, cost::text]
                    FROM "Position" WHERE "portfolioId" = p.id ORDER BY ticker)) AS positions,
      to_json(ARRAY(SELECT open FROM (
        SELECT ${ORDER_COLUMNS} FROM "Order" o
        WHERE o."portfolioId" = p.id AND o.status = 'OPEN' ORDER BY o.sequence) open)) AS orders
    FROM "Portfolio" p JOIN "Game" g ON g.id = p."gameId"
    WHERE ${condition}`;
  return { name, text };
}

const EACH_GAME_ONCE = `CASE WHEN row_number() OVER (PARTITION BY g.id) = 1 THEN ${GAME_JSON} END`;

const BY_ID = selecting("portfolio-by-id", "p.id = $1");
const BY_IDS = selecting("portfolios-by-ids", "p.id = ANY($1::text[])", EACH_GAME_ONCE);
export const BY_PLAYER = selecting(
  "portfolio-by-player",
  `p."userId" = $1 AND p."gameId" = $2 AND p."closedAt" IS NULL`,
);
const BY_GAME = selecting(
  "portfolios-by-game",
  `p."gameId" = $1 AND p."closedAt" IS NULL`,
  EACH_GAME_ONCE,
);

function toPortfolio(row: Row, game: Game, rules: TradingRules): Portfolio {
  const { id, userId, version, resetCount } = row;
  const book = emptyBook(row.currency, rules, row.settledAt.getTime());
  book.cash = new Decimal(row.cash);
  book.realizedProfit = new Decimal(row.realizedProfit);
  for (const [ticker, quantity, cost] of row.positions) {
    book.positions.set(ticker, { quantity: new Decimal(quantity), cost: new Decimal(cost) });
  }
  for (const order of row.orders) book.openOrders.set(order.id, toOrder(order));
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

async function load(statement: Statement, values: unknown[], tx?: Db): Promise<Portfolio[]> {
  const rows = await run<Row>(statement, values, tx);
  const games = new Map<string, [Game, TradingRules]>();
  for (const { game } of rows) if (game) games.set(game.id, [game, rulesOf(game)]);
  return rows.map((row) => {
    const played = games.get(row.gameId);
    if (!played) throw new Error("A portfolio was read without its game");
    return toPortfolio(row, ...played);
  });
}

export async function loadPortfolio(id: string, tx?: Db): Promise<Portfolio | undefined> {
  return (await load(BY_ID, [id], tx))[0];
}

export function loadPortfolios(ids: readonly string[], tx?: Db): Promise<Portfolio[]> {
  return load(BY_IDS, [ids], tx);
}

export async function loadOpenGamePortfolio(userId: string): Promise<Portfolio | undefined> {
  return (await load(BY_PLAYER, [userId, OPEN_GAME_ID]))[0];
}

/** Nothing else can change it until `tx` ends. */
export async function lockPortfolio(tx: Db, id: string): Promise<Portfolio | undefined> {
  await tx.$executeRaw`SELECT FROM "Portfolio" WHERE id = ${id} FOR NO KEY UPDATE`;
  return loadPortfolio(id, tx);
}

/** Those of its present players. */
export function loadPortfoliosOfGame(gameId: string, tx?: Db): Promise<Portfolio[]> {
  return load(BY_GAME, [gameId], tx);
}

export async function lockPortfoliosOfGame(tx: Db, gameId: string): Promise<Portfolio[]> {
  await tx.$executeRaw`SELECT FROM "Portfolio" WHERE "gameId" = ${gameId} ORDER BY id FOR NO KEY UPDATE`;
  return loadPortfoliosOfGame(gameId, tx);
}
