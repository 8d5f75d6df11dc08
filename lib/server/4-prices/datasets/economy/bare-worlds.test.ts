import { expect, test } from "vitest";
import { worldOf } from "@/test/economy-worlds";
import { bareWorld, otherGeneratedWorlds } from "./bare-worlds";
import { calendarOf } from "./calendar";

const product = (world, field) => world.reduce((total, month) => total * month[field], 1);

test.each([1, 2, 3])("the bare world of seed %i has the figures of the whole one", (seed) => {
  const whole = worldOf(seed, { period: "MONTH", years: 10 });
  const bare = bareWorld(Buffer.from(String(seed)), calendarOf("MONTH", 50)).slice(0, 120);
  const { start, end, index, byTicker, months } = whole;
  expect(product(bare, "stocks") / index.growth(start, end)).toBeCloseTo(1, 3);
  const lessFee = bare.map(({ bonds }) => ({ bonds: bonds - 0.001 / 12 }));
  expect(product(lessFee, "bonds") / byTicker.BONDSF.growth(start, end)).toBeCloseTo(1, 3);
  expect(100 * product(bare, "prices")).toBeCloseTo(months[end].priceIndex, 6);
  expect(bare.map(({ savingsRatePercent }) => savingsRatePercent)).toEqual(
    months.slice(start, end).map(({ shortRatePercent }) => shortRatePercent),
  );
});

test("there are 200 different ones of fifty years, drawn once", async () => {
  const worlds = await otherGeneratedWorlds();
  expect(new Set(worlds.map((world) => product(world, "stocks"))).size).toBe(200);
  expect(worlds.every(({ length }) => length === 600)).toBe(true);
  expect(await otherGeneratedWorlds()).toBe(worlds);
});
