// Slow: it plays thousands of games.
import { expect, test } from "vitest";
import { finished } from "@/test/finished";
import { Account } from "@/test/model/account";
import { carryOut, rulesExercised } from "@/test/model/command";
import { DomainGame } from "@/test/model/domain-game";
import { ZERO } from "@/test/model/fraction";
import {
  CREDIT_RULES_TO_EXERCISE,
  randomPlay,
  RULES_TO_EXERCISE,
  script,
} from "@/test/model/script";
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
function playBoth(seed: string, days: number): string[] {
  const { account, commands } = randomPlay(seed, days);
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
    const exercised = new Set(
      Array.from({ length: SEEDS }, (_, seed) => playBoth(`domain ${seed}`, daysOf(seed))).flat(),
    );
    expect(RULES_TO_EXERCISE.filter((rule) => !exercised.has(rule))).toEqual([]);
  },
);

const CREDIT_SEEDS = Array.from({ length: SEEDS / 5 }, (_, seed) => `credit floating ${seed}`);
const CREDIT_DAYS = 25;

test(
  `with interest and margin it agrees on ${CREDIT_SEEDS.length} more, which reach calls and busts`,
  { timeout: TIMEOUT_MS },
  () => {
    const exercised = new Set(CREDIT_SEEDS.flatMap((seed) => playBoth(seed, CREDIT_DAYS)));
    expect(CREDIT_RULES_TO_EXERCISE.filter((rule) => !exercised.has(rule))).toEqual([]);
  },
);

test("with interest and margin, one jump equals single steps", { timeout: TIMEOUT_MS }, () => {
  const days = 70;
  const reached = CREDIT_SEEDS.slice(0, SEEDS / 20).flatMap((seed) => {
    const { world, commands } = script(seed, days, 5);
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
  });
  expect(reached).toEqual(
    expect.arrayContaining([
      "interest paid after a month",
      "interest charged after a month",
      "called for a part",
      "MARGIN_CALL filled",
      "bust",
    ]),
  );
});
