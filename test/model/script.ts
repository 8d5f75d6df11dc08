import { Account } from "./account";
import { predict, rulesExercised, type Command } from "./command";
import { seededDice, type Dice } from "./dice";
import { KINDS } from "./order";
import { randomCommand } from "./random-command";
import { leveragedOpening, randomDerivedWorld } from "./random-derived";
import { randomCreditWorld, randomMarket, randomRules } from "./random-world";
import type { World } from "./world";

export const RULES_TO_EXERCISE = [
  ...["BUY", "SELL", "SHORT", "COVER", ...KINDS].map((what) => `${what} filled`),
  ...["BUY", "SELL", "SHORT", "COVER"].map((type) => `${type} by amount filled`),
  ...["TAKE_PROFIT", "STOP_LOSS", "FORCED_COVER"].map((origin) => `${origin} filled`),
  ...["CANCELLED", "EXPIRED", "REJECTED"].map((status) => `order ${status}`),
  ...["trade", "order", "amend", "cancel", "delete"].map((action) => `${action} accepted`),
  ...["cash", "shares", "long and short", "no shorting", "fraction", "exit on the wrong side"]
    .concat("series ended", "order ended", "order is forced", "delete blocked", "amount too small")
    .map((reason) => `refused: ${reason}`),
  ...["split of a", "reverse split of a", "dividend on a"].flatMap((event) => [
    `${event} long`,
    `${event} short`,
  ]),
  "fraction sold after a split",
  "order restated",
  "order lowered",
  "forced cover overrode the player's",
  "bar touched both exits",
  "series ended while held",
];

export const CREDIT_RULES_TO_EXERCISE = [
  ...["cash earned", "loan cost", "short cost", "bought with a loan", "delete changed interest"],
  ...["paid", "charged"].flatMap((way) => [
    `interest ${way} after a month`,
    `interest ${way} at the end`,
  ]),
  ...["for a part", "for all", "while long and short", "while a call waits"].map(
    (how) => `called ${how}`,
  ),
  ...["call cancelled an order", "MARGIN_CALL filled", "bust", "refused: bust"],
];

export const DERIVED_RULES_TO_EXERCISE = [
  ...["coupon on a long", "coupon on a short", "coupon lowered an order", "bond matured"],
  ...["BUY", "SELL", "SHORT", "COVER"].flatMap((type) => [
    `${type} CALL filled`,
    `${type} PUT filled`,
    `waiting ${type} of an option filled`,
  ]),
  ...["bought", "written"].flatMap((side) => [
    ...["CALL", "PUT"].flatMap((type) => [
      `${side} ${type} ended in the money`,
      `${side} ${type} ended out of the money`,
      `takeover settled a ${side} ${type.toLowerCase()}`,
    ]),
    `split of a ${side} option`,
    `reverse split of a ${side} option`,
  ]),
  ...["uncovered call", "no bid", "market or limit only", "fraction", "cap"].map(
    (reason) => `refused: ${reason}`,
  ),
  ...["CALL_PAYMENT filled", "several expiries at one close", "expiry cancelled an order"],
  ...["split left part of a contract", "sliver of a contract paid out", "option order restated"],
  ...["MARGIN_CALL option filled", "forced sale spared the shares behind a call"],
  ...["order waited for a bid", "hedge allowed over the cap", "delete accepted"],
];

const isLeveraged = (seed: string): boolean => seed.startsWith("derived leveraged");

/**
 * A seed that starts with "credit" has interest and margin, and with "credit floating" a short rate.
 * One that starts with "derived" has bonds and options.
 */
function worldOf(seed: string, dice: Dice, days: number): World {
  if (seed.startsWith("derived")) return randomDerivedWorld(dice, days, isLeveraged(seed));
  if (seed.startsWith("credit")) return randomCreditWorld(dice, days, seed.includes("floating"));
  return { ...randomMarket(dice, days), rules: randomRules(dice) };
}

/** A seed's world, and its commands. Each is drawn once the account has taken the one before. */
export function randomPlay(
  seed: string,
  days: number,
): { account: Account; commands: Iterable<Command> } {
  const dice = seededDice(seed);
  const account = new Account(worldOf(seed, dice, days));
  function* commands(): Generator<Command> {
    if (isLeveraged(seed)) yield* leveragedOpening(dice, account);
    for (let count = 0; !account.gameOver; count++) yield randomCommand(dice, account, `#${count}`);
  }
  return { account, commands: commands() };
}

/** A seed's game, played by the model alone to its end, or until it has reached `lastDay`. */
export function script(
  seed: string,
  days: number,
  lastDay = days,
): { world: World; commands: Command[]; exercised: string[] } {
  const { account, commands } = randomPlay(seed, days);
  const played: Command[] = [];
  for (const command of commands) {
    predict(account, command);
    played.push(command);
    if (account.day >= lastDay) break;
  }
  return { world: account.world, commands: played, exercised: rulesExercised(account) };
}
