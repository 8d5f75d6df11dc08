import { describe, expect, test } from "vitest";
import { SCENARIOS } from "@/lib/contract/generated-datasets";
import { marketMoves } from "./market-moves";

const SEEDS = Array.from({ length: 300 }, (_, seed) => Buffer.from(String(seed)));
/** 26 weeks, and the start date itself. */
const PAST_DAYS = 131;

/** The index from the start date's close, where it is 1. */
function shapeOf(seed, scenario) {
  const levels = [1];
  for (const { toClose } of marketMoves(seed, scenario).slice(PAST_DAYS)) {
    levels.push(levels.at(-1) * Math.exp(toClose));
  }
  let [high, worstFall] = [1, 0];
  for (const level of levels) {
    high = Math.max(high, level);
    worstFall = Math.max(worstFall, 1 - level / high);
  }
  const low = Math.min(...levels);
  return { levels, high, low, worstFall, end: levels.at(-1), peakDay: levels.indexOf(high) };
}

const shapesOf = (scenario) => SEEDS.map((seed) => shapeOf(seed, scenario));
const rangeOf = (values) => Math.max(...values) - Math.min(...values);

describe("whatever the seed", () => {
  test("growth ends 14 to 32% higher, and never falls 10%", () => {
    for (const { levels, end, worstFall } of shapesOf("GROWTH")) {
      expect(levels).toHaveLength(260);
      expect(end).toBeGreaterThan(1.14);
      expect(end).toBeLessThan(1.32);
      expect(worstFall).toBeLessThan(0.1);
    }
  });

  test("a sideways market stays within 10%, and ends within 2%", () => {
    for (const { high, low, end } of shapesOf("SIDEWAYS")) {
      expect(Math.max(high - 1, 1 - low)).toBeLessThan(0.1);
      expect(high - low).toBeGreaterThan(0.03);
      expect(Math.abs(end - 1)).toBeLessThan(0.02);
    }
  });

  test("a bubble rises 40%, loses 40% within 50 days, and stays down", () => {
    for (const { levels, high, end } of shapesOf("BUBBLE")) {
      const bursts = (level, day) =>
        day >= 75 &&
        day <= 185 &&
        level >= 1.4 &&
        Math.min(...levels.slice(day, day + 51)) <= level * 0.6;
      expect(levels.some(bursts)).toBe(true);
      expect(end / high).toBeLessThan(0.7);
    }
  });

  test("the past is the same in every scenario", () => {
    for (const seed of SEEDS.slice(0, 20)) {
      const pasts = SCENARIOS.map((scenario) => marketMoves(seed, scenario).slice(0, PAST_DAYS));
      for (const past of pasts) expect(past).toEqual(pasts[0]);
    }
  });
});

describe("from seed to seed", () => {
  test("a crash comes at another time, and to another depth", () => {
    const shapes = shapesOf("BUBBLE");
    expect(rangeOf(shapes.map(({ peakDay }) => peakDay))).toBeGreaterThan(80);
    expect(rangeOf(shapes.map(({ worstFall }) => worstFall))).toBeGreaterThan(0.15);
  });

  test("a surprise is any of five stories, about equally often", () => {
    const storyOf = ({ high, low, end, worstFall }) => {
      if (worstFall >= 0.4 && high >= 1.4) return "bubble";
      if (end > 1.14 && worstFall < 0.1) return "growth";
      if (high < 1.1 && low > 0.9) return "sideways";
      return end / low > 1.3 ? "recovery" : "decline";
    };
    const stories = shapesOf("SURPRISE").map(storyOf);
    for (const story of ["bubble", "growth", "sideways", "recovery", "decline"]) {
      // 60 are expected, with a standard deviation of 7.
      expect(stories.filter((told) => told === story).length).toBeGreaterThan(35);
    }
  });
});
