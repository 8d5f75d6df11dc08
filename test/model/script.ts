import { Account } from "./account";
import { predict, rulesExercised, type Command } from "./command";
import { seededDice } from "./dice";
import { KINDS } from "./order";
import { randomCommand } from "./random-command";
import { randomMarket, randomRules } from "./random-world";
import type { World } from "./world";

export const RULES_TO_EXERCISE = [
  ...["BUY", "SELL", "SHORT", "COVER", ...KINDS].map((what) => `${what} filled`),
  ...["BUY", "SELL", "SHORT", "COVER"].map((type) => `${type} by amount filled`),
  ...["TAKE_PROFIT", "STOP_LOSS", "FORCED_COVER"].map((origin) => `${origin} filled`),
  ...["CANCELLED", "EXPIRED", "REJECTED"].map((status) => `order ${status}`),
  ...["trade", "order", "amend", "cancel", "delete"].map((action) => `${action} accepted`),
  ...["cash", "shares", "long and short", "no shorting", "fraction", "exit on the wrong side"]
    .concat("series ended", "order ended", "cover is forced", "delete blocked", "amount too small")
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

/** A seed's world, and its commands. Each is drawn once the account has taken the one before. */
export function randomPlay(
  seed: string,
  days: number,
): { account: Account; commands: Iterable<Command> } {
  const dice = seededDice(seed);
  const account = new Account({ ...randomMarket(dice, days), rules: randomRules(dice) });
  function* commands(): Generator<Command> {
    for (let count = 0; !account.gameOver; count++) yield randomCommand(dice, account, `#${count}`);
  }
  return { account, commands: commands() };
}

/** A seed's game, played to its end by the model alone. */
export function script(
  seed: string,
  days: number,
): { world: World; commands: Command[]; exercised: string[] } {
  const { account, commands } = randomPlay(seed, days);
  const played = Array.from(commands, (command) => {
    predict(account, command);
    return command;
  });
  return { world: account.world, commands: played, exercised: rulesExercised(account) };
}
