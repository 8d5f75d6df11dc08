// Slow: it reads the whole state after each of hundreds of commands.
import { beforeAll, describe, expect, test } from "vitest";
import { Account } from "@/test/model/account";
import { predict, rulesExercised, type Command } from "@/test/model/command";
import {
  expectLedgerAddsUp,
  expectProfitAddsUp,
  expectSameState,
  expectSameTrades,
} from "@/test/model/comparisons";
import { seededDice } from "@/test/model/dice";
import { KINDS } from "@/test/model/order";
import { startGame, uploadMarket, type ProductGame } from "@/test/model/product-game";
import { randomTicket, withRandomExits } from "@/test/model/random-command";
import { randomMarket, randomRules } from "@/test/model/random-world";
import { CREDIT_RULES_TO_EXERCISE, RULES_TO_EXERCISE, script } from "@/test/model/script";
import type { World } from "@/test/model/world";
import { admin, signUp, succeeded } from "@/test/player";

const FIXED_SEEDS = ["18", "19", "32", "44", "84"];
const CREDIT_SEEDS = ["credit11", "credit127"];
/** For a longer search: RANDOM_PLAY_SEEDS="$(seq 100 150)". */
const MORE_SEEDS = process.env.RANDOM_PLAY_SEEDS?.match(/\w+/g) ?? [];
const daysOf = (seed: string): number => (seed.startsWith("credit") ? 45 : 60);
const LEAP_SEED = "6";
const LEAP_DAYS = 250;

let administrator;

beforeAll(async () => {
  administrator = await admin();
});

async function expectSameHistory(game: ProductGame, account: Account): Promise<void> {
  await expectSameTrades(game, account);
  await expectProfitAddsUp(game, account);
  await expectLedgerAddsUp(game, account);
}

describe("random play", () => {
  test.concurrent.each([...FIXED_SEEDS, ...CREDIT_SEEDS, ...MORE_SEEDS])(
    "agrees with the model, seed %s",
    async (seed) => {
      const { world, commands } = script(seed, daysOf(seed));
      const player = await signUp();
      const game = await startGame(player, await uploadMarket(player, world), world);
      const account = new Account(world);
      for (const command of commands) {
        const statuses = predict(account, command);
        const answer = await game.send(command, administrator);
        try {
          expect(statuses, JSON.stringify(answer.body)).toContain(answer.status);
          await expectSameState(game, account);
          if (answer.status === 204 || account.gameOver) await expectSameHistory(game, account);
        } catch (error) {
          const context = { seed, date: world.dates[account.day], rules: world.rules, command };
          error.message += `\nAfter ${JSON.stringify(context)}`;
          throw error;
        }
      }
    },
  );

  test("the fixed seeds exercise every rule", () => {
    const scripts = FIXED_SEEDS.map((seed) => script(seed, daysOf(seed)));
    const exercised = scripts.flatMap((played) => played.exercised);
    expect(RULES_TO_EXERCISE.filter((rule) => !exercised.includes(rule))).toEqual([]);
    const choices = (rule: string) => new Set(scripts.map(({ world }) => world.rules[rule])).size;
    expect(["currency", "execution", "allowFractions"].map(choices)).toEqual([4, 2, 2]);
  });

  test("the credit seeds reach interest, calls and busts", () => {
    const exercised = CREDIT_SEEDS.flatMap((seed) => script(seed, daysOf(seed)).exercised);
    expect(CREDIT_RULES_TO_EXERCISE.filter((rule) => !exercised.includes(rule))).toEqual([]);
  });
});

/** All that a player can read of a game, without what differs between any two: ids and wall time. */
async function readable(game: ProductGame): Promise<unknown> {
  const { portfolio, orders, transactions, statement, performance } = game;
  const all = await Promise.all(
    [portfolio, orders, transactions, statement, performance].map((read) => read()),
  );
  const differs = /^(id|\w+Id|links|lastUpdate)$/;
  return JSON.parse(JSON.stringify(all, (key, value) => (differs.test(key) ? undefined : value)));
}

/** Gives two games the opening commands, and then the days at once or singly. Answers what came into play. */
async function expectLeapEqualsSteps(
  world: World,
  opening: Command[],
  days: number,
): Promise<string[]> {
  const account = new Account(world);
  const player = await signUp();
  const datasetId = await uploadMarket(player, world);
  const leaping = await startGame(player, datasetId, world);
  const stepping = await startGame(player, datasetId, world);
  for (const command of opening) {
    predict(account, command);
    await Promise.all([leaping, stepping].map((game) => game.send(command, administrator)));
  }
  const leap: Command = { action: "advance", days };
  predict(account, leap);
  succeeded(await leaping.send(leap));
  for (let day = 0; day < days; day++) {
    succeeded(await stepping.send({ action: "advance", days: 1 }));
  }

  expect(await readable(leaping)).toEqual(await readable(stepping));
  await expectSameState(leaping, account);
  await expectSameHistory(leaping, account);
  return rulesExercised(account);
}

test("a leap through interest, margin calls and a bust equals single steps", async () => {
  const { world, commands } = script("credit30", 100, 3);
  expect(await expectLeapEqualsSteps(world, commands, 85)).toEqual(
    expect.arrayContaining(["interest charged after a month", "called for a part", "bust"]),
  );
});

test(`advancing ${LEAP_DAYS} days at once equals as many single steps`, async () => {
  const dice = seededDice(LEAP_SEED);
  const market = randomMarket(dice, LEAP_DAYS + 10);
  const world = { ...market, rules: { ...randomRules(dice), allowShort: true } };
  const account = new Account(world);
  const opening = [...KINDS, ...KINDS, ...KINDS, ...KINDS].map((kind, index) => {
    const ticket = withRandomExits(dice, account, randomTicket(dice, account, kind));
    const command: Command = { action: "order", name: `#${index}`, ticket };
    predict(account, command);
    return command;
  });
  expect(await expectLeapEqualsSteps(world, opening, LEAP_DAYS)).toEqual(
    expect.arrayContaining([
      ...[...KINDS, "SHORT", "FORCED_COVER", "TAKE_PROFIT", "STOP_LOSS"].map(
        (what) => `${what} filled`,
      ),
      ...["dividend on a short", "dividend on a long", "split of a long", "order restated"],
      "series ended while held",
    ]),
  );
});
