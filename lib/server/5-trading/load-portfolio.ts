import { OPEN_GAME_ID } from "@/lib/contract/games";
import { emptyBook, type LimitUse, type TradingRules } from "@/lib/domain/ledger/book";
import type { Life } from "@/lib/domain/life/life";
import type { Currency } from "@/lib/domain/money/currency";
import { Decimal } from "@/lib/domain/money/decimal";
import { ANY_KEY, batchLoader } from "@/lib/server/1-runtime/database/batch-loader";
import { run, type Db, type Statement } from "@/lib/server/1-runtime/database/database";
import { GAME_JSON, rulesOf, type Game } from "@/lib/server/3-games/game";
import { toAccrual, type AccrualRecord } from "./accrual-record";
import { ORDER_COLUMNS, parseOrder } from "./order-record";
import type { Portfolio } from "./portfolio";

interface Row {
  id: string;
  userId: string | null;
  team: { id: string; name: string; captainId: string | null; memberIds: string[] } | null;
  version: number;
  lastPosting: number;
  resetCount: number;
  currency: Currency;
  startingCash: string;
  adjustedCash: string;
  returnBase: string | null;
  cash: string;
  realizedProfit: string;
  accruals: AccrualRecord[] | null;
  limitUse: LimitUse | null;
  life: Life | null;
  openedAt: Date;
  settledAt: Date;
  closedAt: Date | null;
  gameId: string;
  /** In only one row of each game. */
  game: Game | null;
  positions: [ticker: string, quantity: string, cost: string][];
  /** The JSON of each open order, one to a line. */
  orders: string | null;
}

/** One statement, so that the game's clock and the whole portfolio are of the same moment. */
function selecting(name: string, condition: string): Statement {
  const text = `
    SELECT p.id, p."userId", p.version, p."resetCount", p.currency::text, p."startingCash"::text,
      p."adjustedCash"::text, p."returnBase"::text, p.accruals, p."limitUse", p.life,
      p.cash::text, p."realizedProfit"::text, p."openedAt", p."settledAt", p."closedAt",
      p."gameId",
      CASE WHEN p."teamId" IS NOT NULL THEN (SELECT row_to_json(team) FROM (
        SELECT t.id, t.name, t."captainId",
          ARRAY(SELECT "userId" FROM "Membership" WHERE "teamId" = t.id ORDER BY sequence) AS "memberIds"
        FROM "Team" t WHERE t.id = p."teamId") team) END AS team,
      (SELECT coalesce(max(sequence), 0)::float8 FROM "Posting" WHERE "portfolioId" = p.id) AS "lastPosting",
      CASE WHEN row_number() OVER (PARTITION BY g.id) = 1 THEN ${GAME_JSON} END AS game,
      to_json(ARRAY(SELECT ARRAY[ticker, quantity::text, cost::text]
                    FROM "Position" WHERE "portfolioId" = p.id ORDER BY ticker)) AS positions,
      nullif(array_to_string(ARRAY(SELECT to_json(open) FROM (
        SELECT ${ORDER_COLUMNS} FROM "Order" o
        WHERE o."portfolioId" = p.id AND o.status = 'OPEN' ORDER BY o.sequence) open), chr(10)), '') AS orders
    FROM "Portfolio" p JOIN "Game" g ON g.id = p."gameId"
    WHERE ${condition}`;
  return { name, text };
}

const BY_IDS = selecting("portfolios-by-ids", `p.id = ${ANY_KEY}`);
export const BY_OPEN_GAME_PLAYERS = selecting(
  "portfolios-by-open-game-players",
  `p."userId" = ${ANY_KEY} AND p."gameId" = '${OPEN_GAME_ID}' AND p."closedAt" IS NULL`,
);
const BY_GAME = selecting("portfolios-by-game", `p."gameId" = $1 AND p."closedAt" IS NULL`);

function toPortfolio(row: Row, game: Game, rules: TradingRules): Portfolio {
  const { id, userId, team, version, lastPosting, resetCount } = row;
  const book = emptyBook(row.currency, rules, row.settledAt.getTime());
  book.cash = new Decimal(row.cash);
  book.realizedProfit = new Decimal(row.realizedProfit);
  if (row.accruals) book.accruals = row.accruals.map(toAccrual);
  book.limitUse = row.limitUse;
  book.life = row.life;
  for (const [ticker, quantity, cost] of row.positions) {
    book.positions.set(ticker, { quantity: new Decimal(quantity), cost: new Decimal(cost) });
  }
  for (const order of row.orders?.split("\n").map(parseOrder) ?? [])
    book.openOrders.set(order.id, order);
  return {
    id,
    userId: userId ?? team?.captainId ?? "",
    team: team && { id: team.id, name: team.name },
    memberIds: userId === null ? (team?.memberIds ?? []) : [userId],
    game,
    version,
    lastPosting,
    resetCount,
    book,
    startingCash: new Decimal(row.startingCash),
    adjustedCash: new Decimal(row.adjustedCash),
    returnBase: new Decimal(row.returnBase ?? row.startingCash),
    openedMs: row.openedAt.getTime(),
    closedMs: row.closedAt?.getTime() ?? null,
  };
}

/** Each call of a maker gives a new copy, since those who load a portfolio go on to change it. */
async function read(
  statement: Statement,
  values: unknown[],
  tx?: Db,
): Promise<{ row: Row; make: () => Portfolio }[]> {
  const rows = await run<Row>(statement, values, tx);
  const games = new Map<string, [Game, TradingRules]>();
  for (const { game } of rows) if (game) games.set(game.id, [game, rulesOf(game)]);
  return rows.map((row) => {
    const played = games.get(row.gameId);
    if (!played) throw new Error("A portfolio was read without its game");
    return { row, make: () => toPortfolio(row, ...played) };
  });
}

async function load(statement: Statement, values: unknown[], tx?: Db): Promise<Portfolio[]> {
  return (await read(statement, values, tx)).map(({ make }) => make());
}

function finder(
  statement: Statement,
  key: "id" | "userId",
): (key: string) => Promise<(() => Portfolio) | undefined> {
  return batchLoader(
    async (keys) =>
      new Map((await read(statement, [keys])).map(({ row, make }) => [row[key] ?? "", make])),
  );
}

const findById = finder(BY_IDS, "id");
const findByOpenGamePlayer = finder(BY_OPEN_GAME_PLAYERS, "userId");

export async function loadPortfolio(id: string, tx?: Db): Promise<Portfolio | undefined> {
  return tx ? (await loadPortfolios([id], tx))[0] : (await findById(id))?.();
}

export function loadPortfolios(ids: readonly string[], tx?: Db): Promise<Portfolio[]> {
  return load(BY_IDS, [ids], tx);
}

export async function loadOpenGamePortfolio(userId: string): Promise<Portfolio | undefined> {
  return (await findByOpenGamePlayer(userId))?.();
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

export async function lockPortfoliosOfGame(tx: Db, gameId: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM "Portfolio" WHERE "gameId" = ${gameId} ORDER BY id FOR NO KEY UPDATE`;
}

/** A trade that has already read the game's old terms must start again, once `tx` ends. */
export async function interruptTradesOfGame(tx: Db, gameId: string): Promise<void> {
  await lockPortfoliosOfGame(tx, gameId);
  await tx.portfolio.updateMany({
    where: { gameId, closedAt: null },
    data: { version: { increment: 1 } },
  });
}
