// Slow: it plays hundreds of games.
import { expect, test } from "vitest";
import type { Account } from "@/test/model/account";
import type { DomainGame } from "@/test/model/domain-game";
import { exact, sum } from "@/test/model/fraction";
import { setAside } from "@/test/model/options";
import { leapAndStep, playBoth, SEEDS, TIMEOUT_MS } from "@/test/model/play-both";
import { DERIVED_RULES_TO_EXERCISE } from "@/test/model/script";
import { contractOf, type World } from "@/test/model/world";

const seeds = (count: number): string[] =>
  Array.from({ length: count }, (_, at) => `derived ${at % 5 === 0 ? "leveraged " : ""}${at}`);

/** After every posting, and not only once a day is over. */
function expectCallsCovered({ book }: DomainGame, world: World): void {
  const held = new Map();
  for (const { ticker, kind, quantity } of book.unsaved.postings) {
    if (!ticker) continue;
    held.set(ticker, exact(quantity.toFixed()).plus(held.get(ticker) ?? 0));
    if (kind !== "TRADE") continue;
    for (const stock of Object.keys(world.series).filter((one) => !contractOf(world, one))) {
      const written = [...held].filter(([one, count]) => {
        const contract = contractOf(world, one);
        return contract?.type === "CALL" && contract.underlying === stock && count.below(0);
      });
      const owed = sum(written.map(([, count]) => count.times(-100)));
      if (owed.sign && owed.above(held.get(stock) ?? 0))
        expect.fail(`${stock}: calls on ${owed} shares`);
    }
  }
}

function isPlain({ rules, series }: World): boolean {
  if (rules.allowMargin || rules.allowShort) return false;
  if (rules.commission.sign || rules.commissionPercent.sign) return false;
  return Object.values(series).every(({ currency }) => currency === rules.currency);
}

function checkInvariants(game: DomainGame, account: Account): void {
  if (account.gameOver) expectCallsCovered(game, account.world);
  // What a split leaves below a hundredth of a written call is bought back, cash or no cash.
  if (!isPlain(account.world) || account.books.seen.has("sliver of a contract paid out")) return;
  const locked = setAside(account);
  if (locked.sign) account.seen.add("cash checked against puts");
  if (locked.above(exact(game.book.cash.toFixed())))
    expect.fail(`Cash ${game.book.cash} < ${locked}`);
}

test(
  `with bonds and options the domain agrees with the model on ${SEEDS / 5} seeds`,
  { timeout: TIMEOUT_MS },
  () => {
    const exercised = new Set(
      seeds(SEEDS / 5).flatMap((seed) => playBoth(seed, 24, checkInvariants)),
    );
    const wanted = [...DERIVED_RULES_TO_EXERCISE, "cash checked against puts"];
    expect(wanted.filter((rule) => !exercised.has(rule))).toEqual([]);
  },
);

test("with bonds and options, one jump equals single steps", { timeout: TIMEOUT_MS }, () => {
  const reached = seeds(SEEDS / 10).flatMap((seed) => leapAndStep(seed, 36, 10));
  const wanted = [
    ...["coupon on a long", "bond matured", "CALL_PAYMENT filled", "MARGIN_CALL option filled"],
    ...[
      "several expiries at one close",
      "split of a written option",
      "takeover settled a written call",
    ],
  ];
  expect(wanted.filter((rule) => !reached.includes(rule))).toEqual([]);
});
