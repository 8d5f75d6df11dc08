import { expect } from "vitest";
import { sql } from "../sql";
import type { Account } from "./account";
import { exact, sum, ZERO, type Fraction } from "./fraction";
import { isForced } from "./order";
import type { ProductGame } from "./product-game";
import { lastPrice, rateOf, sessionOf } from "./world";

/** Some fields of a record, with decimals in their shortest form so that 1.50 equals 1.5. */
function fields(record: object, names: string): Record<string, string> {
  const plain = (value: Fraction | string | boolean | null | undefined): string =>
    String(/^-?[\d.]+$/.test(String(value)) ? exact(String(value)) : (value ?? null));
  return Object.fromEntries(names.split(" ").map((name) => [name, plain(record[name])]));
}

function keyed<Item>(items: Item[], key: string, view: (item: Item) => object): object {
  const entries = items.map((item) => [item[key], view(item)]);
  expect(new Set(entries.map(([name]) => name)).size, `one of each ${key}`).toBe(items.length);
  return Object.fromEntries(entries);
}

function portfolioView(portfolio): object {
  return {
    ...fields(portfolio, "cash reservedCash buyingPower equity realizedProfit"),
    margin: portfolio.margin && fields(portfolio.margin, "loan called bust"),
    positions: keyed<object>(portfolio.positions, "ticker", (position) =>
      fields(position, "quantity availableQuantity cost price value stale"),
    ),
  };
}

function ordersView(orders): object {
  const terms =
    "status type kind quantity amount limitPrice stopPrice takeProfit stopLoss reservedCash";
  return keyed<{ status: string }>(orders, "name", (order) =>
    fields(order, order.status === "OPEN" ? terms : "status"),
  );
}

function modelPortfolio(account: Account): object {
  const { books, world, day } = account;
  return {
    cash: books.cash,
    reservedCash: account.reservedCash(),
    buyingPower: account.buyingPower(),
    equity: books.equity(day),
    realizedProfit: books.realized,
    margin: world.rules.allowMargin
      ? {
          loan: books.cash.below(0) ? books.cash.abs() : ZERO,
          called: account.openOrders().some(isForced),
          bust: account.bust,
        }
      : null,
    positions: [...books.positions].map(([ticker, position]) => ({
      ...position,
      ticker,
      availableQuantity: account.freeShares(ticker, position.quantity.above(0) ? "SELL" : "COVER"),
      price: lastPrice(world, ticker, day),
      value: books.value(ticker, day),
      stale: !sessionOf(world, ticker, day).bar,
    })),
  };
}

export async function expectSameState(game: ProductGame, account: Account): Promise<void> {
  const [portfolio, orders] = await Promise.all([game.portfolio(), game.orders()]);
  expect({ ...portfolioView(portfolio), orders: ordersView(orders) }).toEqual({
    ...portfolioView(modelPortfolio(account)),
    orders: ordersView(account.orders),
  });
}

export async function expectSameTrades(game: ProductGame, account: Account): Promise<void> {
  const { world, trades } = account;
  const view = (trade: object) =>
    fields(trade, "date type ticker quantity price fxRate fee amount");
  const actual = (await game.transactions()).reverse();
  expect(actual.map((trade) => view({ ...trade, date: trade.date.slice(0, 10) }))).toEqual(
    trades.map((trade) => {
      const { ticker, day } = trade;
      return view({ ...trade, date: world.dates[day], fxRate: rateOf(world, ticker, day) });
    }),
  );
}

export async function expectProfitAddsUp(game: ProductGame, account: Account): Promise<void> {
  const { books, world, day } = account;
  const { profit, curve } = await game.performance();
  const parts = [profit.price, profit.currency, profit.dividends, profit.fees, profit.interest].map(
    exact,
  );
  const total = books.equity(day).minus(world.rules.startingCash);
  const names = "parts total dividends fees interest equity";
  expect(fields({ ...profit, parts: sum(parts), equity: curve.at(-1).equity }, names)).toEqual(
    fields(
      {
        parts: total,
        total,
        dividends: books.dividends,
        interest: books.interest,
        fees: ZERO.minus(books.fees),
        equity: books.equity(day),
      },
      names,
    ),
  );
}

const ENTRIES = `"LedgerEntry" e JOIN "Posting" p ON p.id = e."postingId" AND p."portfolioId" = $1`;

/** Every posting balances, and the entries add up to the model's cash and positions. */
export async function expectLedgerAddsUp(game: ProductGame, { books }: Account): Promise<void> {
  const rows = (query: string) => sql(query, [game.portfolioId]);
  const unbalanced = await rows(
    `SELECT p.id FROM ${ENTRIES} GROUP BY p.id HAVING sum(amount) <> 0 OR sum(quantity) <> 0`,
  );
  expect(unbalanced).toEqual([]);

  const [cash] = await rows(`SELECT sum(amount) AS cash FROM ${ENTRIES} WHERE account = 'CASH'`);
  expect(fields(cash, "cash")).toEqual(fields(books, "cash"));

  const positions = await rows(
    `SELECT ticker, sum(quantity) AS quantity, sum(amount) AS cost FROM ${ENTRIES}
     WHERE account = 'POSITION' GROUP BY ticker HAVING sum(quantity) <> 0 OR sum(amount) <> 0`,
  );
  const view = (list: object[]) => keyed(list, "ticker", (row) => fields(row, "quantity cost"));
  expect(view(positions)).toEqual(
    view([...books.positions].map(([ticker, position]) => ({ ticker, ...position }))),
  );
}
