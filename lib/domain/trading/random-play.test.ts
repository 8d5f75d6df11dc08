// Slow: it plays thousands of games.
import { expect, test } from "vitest";
import { finished } from "@/test/finished";
import type { Account } from "@/test/model/account";
import { carryOut, rulesExercised } from "@/test/model/command";
import { DomainGame } from "@/test/model/domain-game";
import { ZERO } from "@/test/model/fraction";
import { randomPlay, RULES_TO_EXERCISE } from "@/test/model/script";
import { historyOf } from "../ledger/history";
import { equityOf } from "../ledger/valuation";
import { profitParts, profitTotalsOf } from "../results/profit-parts";
import { buyingPower } from "./reservations";

/** For a longer search: MODEL_SEEDS=20000. */
const SEEDS = Number(process.env.MODEL_SEEDS ?? 2000);
const TIMEOUT_MS = 100 * SEEDS;
/** Most games are short, since more worlds find more than longer play in one. */
const daysOf = (seed: number): number => (seed % 20 === 0 ? 60 : 12);

const line = (...values): string => values.map((value) => String(value ?? "-")).join(" ");

function stateText(figures, positions, openOrders): string {
  const held = [...positions].map(([ticker, { quantity, cost }]) => line(ticker, quantity, cost));
  const waiting = openOrders.map((o) =>
    line(
      o.name,
      o.type,
      o.kind,
      o.quantity,
      o.limitPrice,
      o.stopPrice,
      o.takeProfit,
      o.stopLoss,
      o.reservedCash,
    ),
  );
  return [line(...figures), ...held.sort(), ...waiting.sort()].join("\n");
}

function stateOfDomain(game: DomainGame): string {
  const { book, market, nowMs } = game;
  return stateText(
    [
      book.cash,
      book.realizedProfit,
      equityOf(book, market, nowMs),
      buyingPower(book, market, nowMs),
    ],
    book.positions,
    [...book.openOrders.values()].map((order) => ({ ...order, name: game.nameOf(order) })),
  );
}

function stateOfModel(account: Account): string {
  const { books, day } = account;
  return stateText(
    [books.cash, books.realized, books.equity(day), account.buyingPower()],
    books.positions,
    account.openOrders(),
  );
}

function recordOfDomain(game: DomainGame) {
  const { book, market, nowMs, timesMs } = game;
  const { fills, orders, postings } = book.unsaved;
  const { price, currency, dividends, fees } = profitParts(
    book,
    market,
    finished(profitTotalsOf(historyOf(postings))),
    nowMs,
  );
  return {
    trades: fills.map(({ order, price, fee, amount, timeMs }) =>
      line(timesMs.indexOf(timeMs), game.nameOf(order), order.quantity, price, fee, amount),
    ),
    fates: [...orders.values()].map((order) => line(game.nameOf(order), order.status)).sort(),
    profit: line(price.plus(currency).plus(dividends).plus(fees), dividends, fees),
  };
}

function recordOfModel({ books, day, world, trades, orders }: Account) {
  return {
    trades: trades.map(({ day, name, quantity, price, fee, amount }) =>
      line(day, name, quantity, price, fee, amount),
    ),
    fates: orders.map(({ name, status }) => line(name, status)).sort(),
    profit: line(
      books.equity(day).minus(world.rules.startingCash),
      books.dividends,
      ZERO.minus(books.fees),
    ),
  };
}

/** Answers the rules that came into play. */
function playBoth(seed: number): string[] {
  const { account, commands } = randomPlay(`domain ${seed}`, daysOf(seed));
  const game = new DomainGame(account.world);
  for (const command of commands) {
    const reasons = Object.keys(carryOut(account, command));
    const refusal = game.send(command);
    const agrees = refusal ? reasons.includes(refusal) : reasons.length === 0;
    const [state, expected] = [stateOfDomain(game), stateOfModel(account)];
    // `expect` would cost more than the command.
    if (agrees && state === expected) continue;
    const context = `seed ${seed}, day ${account.day}, after ${JSON.stringify(command)}`;
    expect(reasons.length > 0 ? reasons : [undefined], context).toContain(refusal);
    expect(state, context).toBe(expected);
  }
  expect(recordOfDomain(game), `seed ${seed}`).toEqual(recordOfModel(account));
  return rulesExercised(account);
}

test(
  `the domain agrees with the model on ${SEEDS} seeds, which exercise every rule`,
  { timeout: TIMEOUT_MS },
  () => {
    const exercised = new Set(Array.from({ length: SEEDS }, (_, seed) => playBoth(seed)).flat());
    expect(RULES_TO_EXERCISE.filter((rule) => !exercised.has(rule))).toEqual([]);
  },
);
