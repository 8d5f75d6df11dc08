import { expect } from "vitest";
import { historyOf } from "@/lib/domain/ledger/history";
import { equityOf } from "@/lib/domain/ledger/valuation";
import { profitParts, profitTotalsOf } from "@/lib/domain/results/profit-parts";
import { buyingPower } from "@/lib/domain/trading/reservations";
import { finished } from "../finished";
import { Account } from "./account";
import { carryOut, rulesExercised } from "./command";
import { DomainGame } from "./domain-game";
import { ZERO } from "./fraction";
import { randomPlay, script } from "./script";

/** For a longer search: MODEL_SEEDS=20000. */
export const SEEDS = Number(process.env.MODEL_SEEDS ?? 2000);
export const TIMEOUT_MS = 100 * SEEDS;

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
  const { price, currency, dividends, fees, interest } = profitParts(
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
    profit: line(
      price.plus(currency).plus(dividends).plus(fees).plus(interest),
      dividends,
      fees,
      interest,
    ),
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
      books.interest,
    ),
  };
}

/** Answers the rules that came into play. */
export function playBoth(
  seed: string,
  days: number,
  check?: (game: DomainGame, account: Account) => void,
): string[] {
  const { account, commands } = randomPlay(seed, days);
  const game = new DomainGame(account.world);
  for (const command of commands) {
    const reasons = Object.keys(carryOut(account, command));
    const refusal = game.send(command);
    const agrees = refusal ? reasons.includes(refusal) : reasons.length === 0;
    const [state, expected] = [stateOfDomain(game), stateOfModel(account)];
    // `expect` would cost more than the command.
    if (agrees && state === expected) {
      check?.(game, account);
      continue;
    }
    const context = `seed ${seed}, day ${account.day}, after ${JSON.stringify(command)}`;
    expect(reasons.length > 0 ? reasons : [undefined], context).toContain(refusal);
    expect(state, context).toBe(expected);
  }
  expect(recordOfDomain(game), `seed ${seed}`).toEqual(recordOfModel(account));
  return rulesExercised(account);
}

/** Plays up to `leapDay`, then to the end in one jump and in single steps. Answers the rules that the jump met. */
export function leapAndStep(seed: string, days: number, leapDay: number): string[] {
  const { world, commands } = script(seed, days, leapDay);
  const [leaping, stepping] = [new DomainGame(world), new DomainGame(world)];
  const account = new Account(world);
  const leap = { action: "advance", days } as const;
  for (const command of commands) for (const game of [leaping, stepping]) game.send(command);
  for (const command of commands) carryOut(account, command);
  const before = rulesExercised(account);
  carryOut(account, leap);
  leaping.send(leap);
  while (stepping.nowMs < leaping.nowMs) stepping.send({ action: "advance", days: 1 });
  expect(leaping.book.unsaved.postings, seed).toEqual(stepping.book.unsaved.postings);
  expect(stateOfDomain(leaping), seed).toBe(stateOfModel(account));
  expect(recordOfDomain(leaping), seed).toEqual(recordOfModel(account));
  return rulesExercised(account).filter((rule) => !before.includes(rule));
}
