// Slow: it trades options in many generated worlds.
import { beforeAll, describe, expect, test } from "vitest";
import { deviation, mean, sum, worldOf } from "@/test/economy-worlds";
import { economyUnderlyings, simulatedUnderlyings, tradesIn } from "@/test/option-trades";

/** `SHOW_FIGURES=1 WORLDS=24` prints the figures that docs/options.md gives. */
const WORLDS = Number(process.env.WORLDS ?? 6);

/** In parts of the premium. Trades in one world share its luck, so the error comes from whole worlds. */
function gainOf(worlds, holds, gain) {
  const totals = worlds.map((trades) => {
    const chosen = trades.filter(holds);
    return { gain: sum(chosen.map(gain)), premium: sum(chosen.map(({ last }) => last)) };
  });
  const premium = mean(totals.map((total) => total.premium));
  const value = mean(totals.map((total) => total.gain)) / premium;
  const rests = totals.map((total) => total.gain - value * total.premium);
  return { value, error: deviation(rests) / premium / Math.sqrt(worlds.length) };
}

function expectFair(name, worlds, holds) {
  const figures = [
    gainOf(worlds, holds, (trade) => trade.sold - trade.ask - trade.hedge),
    gainOf(worlds, holds, (trade) => trade.bid - trade.boughtBack + trade.hedge),
  ];
  const shown = figures.map(
    ({ value, error }) => `${(100 * value).toFixed(1)} ± ${(100 * error).toFixed(1)}`,
  );
  if (process.env.SHOW_FIGURES) process.stdout.write(`${name}: ${shown.join(" | ")}\n`);
  for (const { value, error } of figures) expect.soft(value, name).toBeLessThan(2.5 * error);
}

const held = (months, more) => (trade) =>
  trade.months === months && Object.entries(more).every(([key, value]) => trade[key] === value);
const ANY_MARKET = [
  ["calls, a month", held(1, { type: "CALL", away: 0, kind: "STOCK" })],
  ["puts, a month", held(1, { type: "PUT", away: 0, kind: "STOCK" })],
  ["calls, six months", held(6, { type: "CALL", away: 0, kind: "STOCK" })],
  ["puts, six months", held(6, { type: "PUT", away: 0, kind: "STOCK" })],
  ["calls 10% out, a month", held(1, { type: "CALL", away: 0.1, kind: "STOCK" })],
  ["puts 10% out, a month", held(1, { type: "PUT", away: 0.1, kind: "STOCK" })],
  ["calls 20% out, six months", held(6, { type: "CALL", away: 0.2, kind: "STOCK" })],
  ["puts 20% out, six months", held(6, { type: "PUT", away: 0.2, kind: "STOCK" })],
  ["the last day", held(0, {})],
  ["funds, a month", held(1, { kind: "FUND", away: 0 })],
  ["funds, six months", held(6, { kind: "FUND", away: 0 })],
  ["after a move of 10% in a day", ({ occasion }) => occasion === "JUMP"],
];

describe("buying and writing earn no more than their risk explains", () => {
  describe("in generated economies", () => {
    let worlds;
    beforeAll(() => {
      worlds = Array.from({ length: WORLDS }, (_, seed) =>
        economyUnderlyings(worldOf(seed, { years: 4, period: "DAY" })).flatMap(tradesIn),
      );
    }, 600_000);

    test.each([
      ...ANY_MARKET,
      ["a month with a report", held(1, { away: 0, kind: "STOCK", spansReport: true })],
      ["a month without", held(1, { away: 0, kind: "STOCK", spansReport: false })],
      ["the night of a report", ({ occasion }) => occasion === "REPORT"],
      ["calls on endangered companies", held(6, { type: "CALL", endangered: true })],
      ["puts on endangered companies", held(6, { type: "PUT", endangered: true })],
    ])("%s", (name, holds) => expectFair(`economy, ${name}`, worlds, holds));
  });

  describe("on simulated markets", () => {
    const worlds = [];
    beforeAll(async () => {
      for (let seed = 0; seed < WORLDS; seed++)
        worlds.push((await simulatedUnderlyings(seed)).flatMap(tradesIn));
    }, 600_000);

    test.each(ANY_MARKET)("%s", (name, holds) => expectFair(`simulated, ${name}`, worlds, holds));
  });
});
