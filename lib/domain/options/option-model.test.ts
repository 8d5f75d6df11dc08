import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { worldOf } from "@/test/economy-worlds";
import { economyUnderlyings } from "@/test/option-trades";
import { dayNumber } from "../research/holder-closes";
import { DAY_MS } from "../time/time";
import { monthsOnOffer, thirdFridayOf } from "./expiries";
import { OptionModel } from "./option-model";
import { strikesAround } from "./strikes";

const closeOf = (day) => (day + 1) * DAY_MS - 1;
const expiryOf = (month) => thirdFridayOf(month) + DAY_MS - 1;
const pasts = economyUnderlyings(worldOf(3, { years: 4, period: "DAY" })).map(({ past }) => past);
const models = new Map(pasts.map((past) => [past, new OptionModel(past)]));
const TYPES = ["CALL", "PUT"];

/** The chain at the close `at`, with prices as numbers. */
function chainAt(past, at, ratePercent = 0, model = models.get(past)) {
  const [timeMs, price] = [closeOf(past.days[at]), past.prices[at]];
  const quote = (type, strike, expiryMs, moment = {}) => {
    const all = { timeMs, price, ratePercent, ...moment };
    const { bid, ask, last, ...rest } = model.priceOf({ type, strike, expiryMs }, all);
    return { bid: Number(bid), ask: Number(ask), last: Number(last), ...rest };
  };
  const paidUntil = (untilMs) =>
    past.actions.filter((action) => action.timeMs > timeMs && action.timeMs <= untilMs);
  return {
    ...{ past, at, timeMs, price, ratePercent, quote, paidUntil },
    strikes: strikesAround(price).map(Number),
    expiries: monthsOnOffer(timeMs, expiryOf).map(expiryOf),
    /** What 1 of cash becomes, with its interest posted monthly. */
    grown: (untilMs) => (1 + ratePercent / 1200) ** ((12 * (untilMs - timeMs)) / (365 * DAY_MS)),
  };
}

function forChains(among, holds, numRuns = 150) {
  const chains = fc
    .tuple(fc.nat(among.length - 1), fc.nat(), fc.constantFrom(0, 0.5, 4, 15, 100))
    .map(([which, at, rate]) => ({ which, at: at % (among[which].days.length - 1), rate }));
  const property = fc.property(fc.noBias(chains), ({ which, at, rate }) => {
    holds(chainAt(among[which], at, rate));
  });
  fc.assert(property, { seed: 25, numRuns });
}

const unpaid = pasts.filter(({ reports }) => !reports);
const companies = pasts.filter(({ reports }) => reports);

test("a call less a put is the share less the strike's present worth", () => {
  forChains(unpaid, ({ strikes, expiries, quote, price, grown }) => {
    for (const expiryMs of expiries)
      for (const strike of strikes) {
        const [call, put] = TYPES.map((type) => quote(type, strike, expiryMs));
        const gap = call.last - put.last - (price - strike / grown(expiryMs));
        expect(Math.abs(gap)).toBeLessThanOrEqual(0.0101);
        expect(call.delta - put.delta).toBeCloseTo(1, 12);
      }
  });
});

test("calls get cheaper with the strike, and puts dearer", () => {
  forChains(pasts, ({ strikes, expiries, quote }) => {
    for (const expiryMs of expiries)
      for (const type of TYPES) {
        const rising = strikes.map((strike) => quote(type, strike, expiryMs));
        if (type === "CALL") rising.reverse();
        for (const side of ["bid", "last", "ask"]) {
          const prices = rising.map((one) => one[side]);
          expect(prices).toEqual(prices.toSorted((a, b) => a - b));
        }
      }
  });
});

describe("no sure profit at the bids and asks", () => {
  test("from selling again, a vertical spread or a butterfly", () => {
    forChains(pasts, ({ strikes, expiries, quote, grown }) => {
      const gains = [];
      for (const expiryMs of expiries)
        for (const type of TYPES) {
          const row = strikes.map((strike) => ({ strike, ...quote(type, strike, expiryMs) }));
          for (const [at, middle] of row.entries()) {
            gains.push(middle.bid - middle.ask);
            for (const other of row) {
              const mostOwed = Math.max(
                (other.strike - middle.strike) * (type === "CALL" ? 1 : -1),
                0,
              );
              gains.push(middle.bid - other.ask - mostOwed / grown(expiryMs));
            }
            const [below, above] = [row[at - 1], row[at + 1]];
            if (!below || !above) continue;
            const part = (above.strike - middle.strike) / (above.strike - below.strike);
            gains.push(middle.bid - part * below.ask - (1 - part) * above.ask);
          }
        }
      expect(Math.max(...gains)).toBeLessThan(0);
    });
  });

  test("from a calendar spread", () => {
    // With dividends a later call may rightly be cheaper, and with interest a later put.
    forChains(pasts, ({ past, strikes, expiries, quote, ratePercent }) => {
      const types = [...(past.reports ? [] : ["CALL"]), ...(ratePercent === 0 ? ["PUT"] : [])];
      for (const type of types)
        for (const strike of strikes)
          for (const [at, laterMs] of expiries.slice(1).entries())
            expect(quote(type, strike, expiries[at]).bid).toBeLessThan(
              quote(type, strike, laterMs).ask,
            );
    });
  });

  /** Neither a share with a put and a written call, nor the opposite, beats cash. */
  function expectNoConversion({ strikes, quote, price, grown, paidUntil }, expiryMs) {
    const paid = paidUntil(expiryMs).reduce(
      (total, { timeMs, perShare = 0 }) => total + perShare / grown(timeMs),
      0,
    );
    const gains = strikes.flatMap((strike) => {
      const [call, put] = TYPES.map((type) => quote(type, strike, expiryMs));
      const sure = strike / grown(expiryMs) + paid - price;
      return [sure - put.ask + call.bid, put.bid - call.ask - sure];
    });
    expect(Math.max(...gains)).toBeLessThan(0);
  }

  test("from a conversion or a reversal", () => {
    forChains(unpaid, (chain) => {
      for (const expiryMs of chain.expiries) expectNoConversion(chain, expiryMs);
    });
  });

  test("nor on any day between a dividend's declaration and its ex-date", () => {
    let count = 0;
    for (const past of companies.slice(0, 12))
      for (const { kind, timeMs } of past.actions.slice(8)) {
        const exAt = past.days.indexOf(dayNumber(timeMs));
        for (let at = exAt - 10; kind === "DIVIDEND" && at <= exAt; at++, count++) {
          const chain = chainAt(past, at, 4);
          expectNoConversion(chain, chain.expiries[0]);
        }
      }
    expect(count).toBeGreaterThan(1000);
  });

  test("nor from a dividend in a prospectus, which new holders do not get", () => {
    const past = companies.find(({ reports }) => Number(reports[4]?.dividendPerShare) > 0.3);
    const listed = past.days.indexOf(dayNumber(past.reports[4].timeMs)) + 1;
    const [days, prices] = [past.days.slice(listed), past.prices.slice(listed)];
    const newcomer = { ...past, days, prices, actions: [] };
    const { quote, price, timeMs } = chainAt(newcomer, 0, 0, new OptionModel(newcomer));
    const [call, put] = TYPES.map((type) => quote(type, price, timeMs + 30 * DAY_MS));
    expect(call.last).toBeCloseTo(put.last, 2);
  });
});

test("a price depends neither on the future, nor on the distant past, nor on what was asked before", () => {
  forChains(pasts, ({ past, at, timeMs, quote, strikes, expiries, ratePercent }) => {
    const isKept = (day) => day <= past.days[at] && day >= past.days[at] - 380;
    const known = {
      days: past.days.filter(isKept),
      prices: past.prices.filter((_, one) => isKept(past.days[one])),
      actions: past.actions.filter((action) => isKept(dayNumber(action.timeMs))),
      reports: past.reports?.filter((report) => report.timeMs <= timeMs),
    };
    const then = chainAt(past, at, ratePercent, new OptionModel(known));
    for (const expiryMs of expiries)
      expect(then.quote("PUT", strikes[5], expiryMs)).toEqual(quote("PUT", strikes[5], expiryMs));
  });
});

test("the volatility allows for a coming report, and drops after it", () => {
  const ratios = companies.flatMap((past) =>
    past.reports.flatMap(({ timeMs }) => {
      const at = past.days.indexOf(dayNumber(timeMs));
      if (at < 250) return [];
      const [before, after] = [chainAt(past, at - 1), chainAt(past, at)];
      const volatility = ({ quote, price }) => quote("CALL", price, after.expiries[1]).volatility;
      return volatility(after) / volatility(before);
    }),
  );
  expect(ratios.length).toBeGreaterThan(500);
  expect(Math.max(...ratios)).toBeLessThan(1);
});

test("from the open of the day of a takeover or bankruptcy, time is worth nothing", () => {
  const ended = companies.filter(({ endMs }) => endMs);
  expect(ended.length).toBeGreaterThan(0);
  for (const past of ended) {
    const { quote, price, timeMs, expiries } = chainAt(past, past.days.length - 1, 4);
    const atOpen = { timeMs: timeMs + 1 - DAY_MS };
    expect(quote("CALL", price + 1, expiries[4], atOpen).bid).toBe(0);
    expect(quote("PUT", price + 1, expiries[4], atOpen).last).toBe(1);
  }
});

test.each([0, 0.03, 0.1, -0.3])("midnight after a move of %s changes no volatility", (move) => {
  const days = Array.from({ length: 400 }, (_, at) => 20_000 + at);
  const prices = days.map((day) => (day % 2 ? 100 : 101));
  const price = (prices[399] = prices[398] * (1 + move));
  const model = new OptionModel({ days, prices, actions: [] });
  for (const daysLeft of [1, 30, 200]) {
    const terms = { type: "CALL", strike: price, expiryMs: closeOf(days[399] + daysLeft) };
    const [before, after] = [0, 1].map(
      (ms) =>
        model.priceOf(terms, { timeMs: closeOf(days[399]) + ms, price, ratePercent: 0 }).volatility,
    );
    expect(after / before).toBeCloseTo(1, 2);
  }
});
