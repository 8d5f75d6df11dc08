import { describe, expect, test } from "vitest";
import { share, worldOf, worldsOf } from "@/test/economy-worlds";

function deepestFall({ index, start }) {
  let peak = 0;
  return Math.max(
    ...index.wealth.slice(start).map((level) => 1 - level / (peak = Math.max(peak, level))),
  );
}

const growthOf = ({ index, start, end }) => index.growth(start, end);
const told = ({ news, closes, start }, kind) =>
  news.some((item) => item.kind === kind && item.timeMs > closes[start]);

describe.each([
  { years: 1, period: "DAY" },
  { years: 10, period: "MONTH" },
])("%j", (plan) => {
  const worlds = (scenario) => worldsOf(6, { ...plan, scenario });

  test("a bubble bursts, and the economy and its news follow", () => {
    const bubbles = worlds("BUBBLE");
    for (const world of bubbles) {
      expect(deepestFall(world)).toBeGreaterThan(0.35);
      expect(told(world, "BEAR_MARKET")).toBe(true);
    }
    expect(share(bubbles, (world) => told(world, "RECESSION_BEGINS"))).toBeGreaterThan(0.8);
  });

  test("growth grows, and sideways goes nowhere", () => {
    for (const world of worlds("GROWTH"))
      expect(growthOf(world)).toBeGreaterThan(1.07 ** plan.years);
    for (const world of worlds("SIDEWAYS"))
      expect(Math.abs(growthOf(world) - 1)).toBeLessThan(0.03);
  });

  test("the past gives no scenario away", () => {
    const [free, bubble] = [undefined, "BUBBLE"].map((scenario) => {
      const { all, news, months, closes, start } = worldOf("past", { ...plan, scenario });
      const past = (items) => items.filter(({ timeMs }) => timeMs <= closes[start]);
      const bars = all
        .filter(({ first }) => first === 0)
        .map((series) => series.bars.slice(0, start + 1));
      return JSON.stringify([bars, past(news), past(months)]);
    });
    expect(bubble === free).toBe(true);
  });
});
