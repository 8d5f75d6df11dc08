import type { Account } from "./account";
import type { Command } from "./command";
import type { Dice } from "./dice";
import { exact, ZERO } from "./fraction";
import { randomCreditWorld } from "./random-world";
import {
  contractOf,
  lastPrice,
  scaleOf,
  sessionOf,
  strikeOn,
  type Contract,
  type Series,
  type Session,
  type World,
} from "./world";

function randomBond(dice: Dice, days: number): Series {
  const endDay = Math.floor(days * dice.between(0.5, 1.2));
  const sessions = Array.from({ length: endDay + 1 }, (_, day): Session => {
    const price = exact(dice.between(96, 104).toFixed(4));
    return {
      bar: day < endDay ? { open: price, high: price, low: price, close: price } : undefined,
      dividend: day > 0 && (endDay - day) % 6 === 0 ? exact("2.0625") : undefined,
    };
  });
  return { currency: "USD", sessions, endDay, isBond: true };
}

/** Prices are data to both sides, so they need only be plausible: the payoff and some time value. */
function contractSession(world: World, ticker: string, day: number): Session {
  const { contract, endDay } = world.series[ticker];
  const { bar, split } = sessionOf(world, contract.underlying, day);
  if (!bar || day === endDay) return { split };
  const strike = strikeOn(world, ticker, day).toNumber();
  const [open, close, ...extremes] = [bar.open, bar.close, bar.high, bar.low].map((exactly) => {
    const price = exactly.toNumber();
    const payoff = Math.max(contract.type === "CALL" ? price - strike : strike - price, 0);
    const time =
      Math.min(price, strike) *
      0.01 *
      Math.sqrt(endDay - day) *
      Math.exp(-15 * Math.abs(Math.log(price / strike)));
    return Math.max(payoff + time, contract.markdown.toNumber());
  });
  const all = [open, close, ...extremes];
  const at = (price: number) => exact(price.toFixed(3));
  return {
    split,
    bar: {
      open: at(open),
      close: at(close),
      high: at(Math.max(...all)),
      low: at(Math.min(...all)),
    },
  };
}

function listContract(
  dice: Dice,
  world: World,
  { underlying, type }: Pick<Contract, "underlying" | "type">,
  expiryDay: number,
): void {
  const { currency, sessions } = world.series[underlying];
  const strike = sessions[0].bar.close.times(dice.pick([0.8, 0.95, 1, 1.1])).round(0, "up");
  // The number stands where a product's id has its month.
  const ticker = `${underlying}-${2000 + expiryDay}01-${type[0]}${strike}`;
  const endDay = Math.min(expiryDay, sessions.length);
  const contract = { underlying, type, strike, markdown: exact("0.025") };
  const series: Series = { currency, endDay, contract, sessions: [] };
  world.series[ticker] = series;
  for (let day = 0; day <= endDay; day++) series.sessions.push(contractSession(world, ticker, day));
}

/** From this day on, every price is 45% lower. */
function crash({ sessions }: Series, day: number): void {
  const lowered = (price) => price.times(0.55).round(2, "up");
  for (const session of sessions.slice(day)) {
    for (const moment of Object.keys(session.bar))
      session.bar[moment] = lowered(session.bar[moment]);
    session.dividend &&= lowered(session.dividend);
  }
}

/** Random play seldom borrows enough to be called while it has written calls. */
export function* leveragedOpening(dice: Dice, account: Account): Generator<Command> {
  const { world } = account;
  const trade = (type, ticker, count): Command => ({
    action: "trade",
    name: `opening ${ticker}`,
    ticket: { type, ticker, quantity: count.round(0, "down"), kind: "MARKET", timeInForce: "GTC" },
  });
  const shareCost = lastPrice(world, "DAILY", 0).times(scaleOf(world, "DAILY", 0));
  const shares = account.buyingPower().times(0.95).over(shareCost);
  yield trade("BUY", "DAILY", shares);
  const calls = Object.keys(world.series).filter(
    (ticker) => ticker.startsWith("DAILY") && contractOf(world, ticker)?.type === "CALL",
  );
  yield trade("SHORT", dice.pick(calls), shares.over(dice.pick([100, 130])));
}

/**
 * Two stocks, a bond, and mostly options on the stocks. A third of the worlds are plain: in dollars
 * alone, with no fees, shorts or margin. A leveraged one has margin, and a crash shortly before an expiry.
 */
export function randomDerivedWorld(dice: Dice, days: number, isLeveraged: boolean): World {
  const { series, rules, ...market } = randomCreditWorld(dice, days, true);
  const isPlain = !isLeveraged && dice.chance(1 / 3);
  const stocks = ["DAILY", isPlain ? "ENDS" : dice.pick(["ENDS", "PENCE", "YEN"])];
  const plain = {
    currency: "USD",
    commission: ZERO,
    commissionPercent: ZERO,
    allowShort: false,
    allowMargin: false,
  };
  const world: World = {
    ...market,
    series: {
      ...Object.fromEntries(stocks.map((one) => [one, series[one]])),
      BOND: randomBond(dice, days),
    },
    rules: {
      ...rules,
      startingCash: rules.startingCash.times(5),
      allowMargin: dice.chance(0.6),
      allowOptions: dice.chance(0.9),
      maxPositionPercent: dice.chance(0.3) ? exact(dice.pick([20, 50])) : undefined,
      ...(dice.chance(0.4) && { cashRatePercent: undefined }),
      ...(isPlain && plain),
      ...(isLeveraged && {
        allowMargin: true,
        allowOptions: true,
        execution: "IMMEDIATE",
        maxPositionPercent: undefined,
      }),
    },
  };
  if (!world.rules.allowOptions) return world;
  const expiryDays = [Math.floor(days * 0.5), Math.floor(days * 0.9)];
  if (isLeveraged) crash(series.DAILY, expiryDays[0] - dice.pick([1, 1, 4]));
  for (const expiryDay of expiryDays)
    for (const underlying of stocks)
      for (const type of ["CALL", "PUT"] as const)
        listContract(dice, world, { underlying, type }, expiryDay);
  return world;
}
