import type { Dice } from "./dice";
import { exact, type Fraction } from "./fraction";
import {
  DAY_MS,
  type Bar,
  type Market,
  type Rules,
  type Series,
  type Session,
  type World,
} from "./world";

const SPLITS = [exact(2), exact(1.5), exact(7)];
const REVERSE_SPLITS = [exact(1).over(3), exact(0.1)];

function tradingDates(dice: Dice, count: number, firstMs: number): string[] {
  const dates: string[] = [];
  for (let ms = firstMs; dates.length < count; ms += DAY_MS) {
    const date = new Date(ms);
    if (date.getUTCDay() % 6 !== 0 && dice.chance(0.95)) dates.push(date.toJSON().slice(0, 10));
  }
  return dates;
}

function randomBar(dice: Dice, open: number, places: number): Bar {
  const close = open * dice.between(0.96, 1.04);
  const price = (value: number): Fraction => exact(value.toFixed(places));
  return {
    open: price(open),
    high: price(Math.max(open, close) * dice.pick([1, 1.01, 1.03, 1.08])),
    low: price(Math.min(open, close) * dice.pick([1, 0.99, 0.97, 0.92])),
    close: price(close),
  };
}

interface Shape {
  currency: string;
  firstPrice: number;
  places: number;
  days: number;
  gapChance: number;
}

function randomSeries(dice: Dice, shape: Shape): Series {
  const { currency, firstPrice, places, days, gapChance } = shape;
  const sessions: Session[] = [{ bar: randomBar(dice, firstPrice, places) }];
  let price = firstPrice;
  let splitSinceBar = false;
  while (sessions.length < days) {
    const session: Session = {};
    // Splits and wild moves lean back to the first price, which keeps prices in a sane range.
    const isHigh = price > firstPrice;
    if (!splitSinceBar && dice.chance(0.04)) {
      session.split = dice.pick(isHigh ? SPLITS : REVERSE_SPLITS);
      price /= session.split.toNumber();
      splitSinceBar = true;
    }
    if (dice.chance(session.split ? 0.4 : 0.07)) {
      session.dividend = exact((price * dice.between(0.002, 0.02)).toFixed(4));
    }
    if (sessions.length === days - 1 || !dice.chance(gapChance)) {
      // A wild move could hide a split's jump, and the importer would take the prices for restated.
      const isWild = !splitSinceBar && dice.chance(0.06);
      const wildMove = dice.chance(isHigh ? 0.3 : 0.7) ? 1.45 : 0.7;
      const open = price * (isWild ? wildMove : dice.between(0.98, 1.02));
      const isSpinOff = isWild && wildMove < 1 && sessions.length % 2 === 0;
      if (isSpinOff) session.dividend = exact((price - open).toFixed(4));
      session.bar = randomBar(dice, open, places);
      price = session.bar.close.toNumber();
      splitSinceBar = false;
    } else session.halted = !splitSinceBar && sessions.length % 2 === 0;
    sessions.push(session);
  }
  return { currency, sessions };
}

function randomRates(dice: Dice, days: number): Market["perEuro"] {
  const near = (rate: number, places: number): Fraction =>
    exact((rate * dice.between(0.95, 1.05)).toFixed(places));
  return Array.from({ length: days }, (_, day) =>
    day > 0 && dice.chance(0.1)
      ? undefined
      : { USD: near(1.1, 4), GBP: near(0.85, 5), JPY: near(130, 2) },
  );
}

export function randomMarket(dice: Dice, days: number, firstMs = Date.UTC(2015, 0, 5)): Market {
  const series = (shape: Partial<Shape>): Series =>
    randomSeries(dice, {
      ...{ currency: "USD", firstPrice: 80, places: 2, days, gapChance: 0.15 },
      ...shape,
    });
  return {
    dates: tradingDates(dice, days, firstMs),
    series: {
      DAILY: series({ gapChance: 0 }),
      PENCE: series({ currency: "GBX", firstPrice: 450, places: 6 }),
      YEN: series({ currency: "JPY", firstPrice: 5200, places: 1 }),
      ENDS: series({ firstPrice: 30, places: 3, days: Math.floor(days * dice.between(0.3, 0.6)) }),
    },
    perEuro: randomRates(dice, days),
  };
}

export function randomRules(dice: Dice): Rules {
  const currency = dice.pick(["USD", "EUR", "GBP", "JPY"]);
  const scale = currency === "JPY" ? 100 : 1;
  return {
    currency,
    startingCash: exact(20_000).times(scale),
    commission: exact(dice.pick([0, 4.95, 25])).times(scale),
    commissionPercent: exact(dice.pick([0, 0.1, 0.3333])),
    execution: dice.pick(["IMMEDIATE", "NEXT_PRICE"] as const),
    allowShort: dice.chance(0.8),
    allowFractions: dice.chance(0.5),
  };
}

/** With interest, mostly with margin, and near the end of a month: at times a leap year's February. */
export function randomCreditWorld(dice: Dice, days: number, hasShortRate = false): World {
  const firstMs = Date.UTC(
    2015,
    Math.floor(dice.between(10, 15)),
    Math.floor(dice.between(18, 29)),
  );
  const market = randomMarket(dice, days, firstMs);
  const floatingRates = hasShortRate && dice.chance(0.4);
  const rules = {
    ...randomRules(dice),
    allowMargin: dice.chance(0.8),
    floatingRates,
    cashRatePercent: exact(dice.pick([floatingRates ? -2 : 0, 0.75, 3.65])),
    loanRatePercent: exact(dice.pick([0, 7.1234, 100])),
    borrowFeePercent: exact(dice.pick([0, 0.5, 30])),
  };
  const shortRates = market.dates.map(() => exact(dice.between(0, 5).toFixed(2)));
  return { ...market, shortRates, rules };
}
