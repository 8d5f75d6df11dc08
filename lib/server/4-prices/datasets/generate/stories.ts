import type { Scenario } from "@/lib/contract/generated-datasets";
import { Dice } from "../../invented/dice";
import { PAST_DAYS, PLAYED_DAYS } from "./generated-days";

interface Mood {
  /** A year. */
  volatility: number;
  /** The furthest that the log of the index may stray from a leg's straight line. */
  maxSway: number;
}

/** A stretch of days over which the index is multiplied by exactly `factor`. */
export interface Leg extends Mood {
  days: number;
  factor: number;
}

type Story = (dice: Dice) => Leg[];

const CALM: Mood = { volatility: 0.12, maxSway: 0.045 };
const NERVOUS: Mood = { volatility: 0.22, maxSway: 0.08 };
const PANIC: Mood = { volatility: 0.65, maxSway: 0.1 };

function evenLegs(mood: Mood, factors: readonly number[]): Leg[] {
  const endOf = (leg: number): number => Math.round((leg * PLAYED_DAYS) / factors.length);
  return factors.map((factor, at) => ({ ...mood, factor, days: endOf(at + 1) - endOf(at) }));
}

function several(count: number, draw: () => number): number[] {
  return Array.from({ length: count }, draw);
}

function untilTheEnd(legs: readonly Leg[], mood: Mood, factor: number): Leg[] {
  const days = legs.reduce((left, leg) => left - leg.days, PLAYED_DAYS);
  return [...legs, { ...mood, factor, days }];
}

/** Two falls, with a rally between them that looks like the end of it. */
function crash(dice: Dice, factor: number): Leg[] {
  const firstFall = factor ** dice.between(0.35, 0.65);
  const rally = dice.between(1.03, 1.09);
  return [
    { ...PANIC, days: dice.whole(5, 15), factor: firstFall },
    { ...NERVOUS, days: dice.whole(4, 10), factor: rally },
    { ...PANIC, days: dice.whole(8, 25), factor: factor / firstFall / rally },
  ];
}

const growth: Story = (dice) =>
  evenLegs(
    CALM,
    several(4, () => dice.between(1.035, 1.07)),
  );

const decline: Story = (dice) =>
  evenLegs(
    CALM,
    several(4, () => dice.between(0.9, 0.96)),
  );

const sideways: Story = (dice) => {
  const levels = [...several(5, () => dice.between(0.95, 1.05)), dice.between(0.98, 1.02)];
  return evenLegs(
    CALM,
    levels.map((level, at) => level / (levels[at - 1] ?? 1)),
  );
};

const bubble: Story = (dice) => {
  const rise = [
    { ...CALM, days: dice.whole(45, 115), factor: dice.between(1.12, 1.2) },
    { ...NERVOUS, days: dice.whole(30, 70), factor: dice.between(1.25, 1.45) },
  ];
  const fall = crash(dice, dice.between(0.4, 0.6));
  return untilTheEnd([...rise, ...fall], NERVOUS, dice.between(0.97, 1.1));
};

const crashAndRecovery: Story = (dice) => {
  const calm = { ...CALM, days: dice.whole(25, 110), factor: dice.between(1.01, 1.07) };
  const fall = crash(dice, dice.between(0.62, 0.75));
  return untilTheEnd([calm, ...fall], NERVOUS, dice.between(1.35, 1.6));
};

const SURPRISES = [growth, bubble, sideways, decline, crashAndRecovery];

const STORIES: Readonly<Record<Scenario, Story>> = {
  GROWTH: growth,
  BUBBLE: bubble,
  SIDEWAYS: sideways,
  SURPRISE: (dice) =>
    dice
      .shuffled(SURPRISES)
      .slice(0, 1)
      .flatMap((story) => story(dice)),
};

/** The past is the same whatever the scenario, so that the charts give none away. */
export function legsOf(secret: Buffer, scenario: Scenario): Leg[] {
  const dice = new Dice(secret, "story");
  const past = { ...CALM, days: PAST_DAYS, factor: dice.between(0.97, 1.1) };
  return [past, ...STORIES[scenario](dice)];
}
