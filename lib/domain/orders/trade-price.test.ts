import fc from "fast-check";
import { expect, test } from "vitest";
import { scenario } from "@/test/scenario";

test("1,000 shares at 243.08 GBX cost 2,430.80 GBP", () => {
  const play = scenario({ currency: "GBP", price: "243.08", rate: "0.01" });
  play.trade("BUY", 1000);
  expect(play.cost()).toBe("2430.80");
});

test("a rise in price can be a loss once the currency has fallen", () => {
  const play = scenario({ currency: "EUR", price: 150, rate: "0.965" });
  play.trade("BUY", 100);
  play.day(151, { rate: "0.941" });
  expect([play.cost(), play.value(), play.equity()]).toEqual(["14475.00", "14209.10", "99734.10"]);
});

test("cost is a weighted average: 1 at 100 and 9 at 200 average 190", () => {
  const play = scenario();
  play.trade("BUY", 1);
  play.day(200);
  play.trade("BUY", 9);
  expect(play.cost()).toBe("1900.00");
  play.trade("SELL", 1);
  expect([play.cost(), play.book.realizedProfit.toFixed(2)]).toEqual(["1710.00", "10.00"]);
});

test("the last share removes all that is left of the cost", () => {
  const play = scenario({ price: 408 });
  play.trade("BUY", 1);
  play.day(400);
  play.trade("BUY", 2);
  play.trade("SELL", 1);
  // 1,208 less a third of it, 402.67.
  expect(play.cost()).toBe("805.33");
  play.trade("SELL", 2);
  expect(play.book.positions.size).toBe(0);
  expect(play.book.realizedProfit.toFixed(2)).toBe("-8.00");
});

test("the gross is rounded once against the trader, and the fee up", () => {
  const play = scenario({ price: "10.001", commission: 1, commissionPercent: "0.1" });
  // 30.003 is paid as 30.01; the fee is 1 + 0.03001.
  expect(play.trade("BUY", 3).fill.amount.toString()).toBe("-31.05");
  // 30.003 is received as 30.00; the fee is 1 + 0.03.
  expect(play.trade("SELL", 3).fill.amount.toString()).toBe("28.97");
});

test("yen have no minor unit", () => {
  const play = scenario({ currency: "JPY", price: "10.01", rate: "150.123" });
  // 10.01 × 150.123 = 1,502.73123
  expect(play.trade("BUY", 1).fill.amount.toString()).toBe("-1503");
  expect(play.trade("SELL", 1).fill.amount.toString()).toBe("1502");
});

test("a value is rounded half-even", () => {
  const play = scenario();
  play.trade("BUY", 1);
  play.day("0.125");
  expect(play.value()).toBe("0.12");
  play.day("0.135");
  expect(play.value()).toBe("0.14");
});

test("a round trip at an unchanged price never gains", () => {
  const millionths = (max) => fc.integer({ min: 1, max }).map((count) => `${count}e-6`);
  const trips = fc.constantFrom(["BUY", "SELL"], ["SHORT", "COVER"]);
  fc.assert(
    fc.property(
      millionths(1e9),
      millionths(1e8),
      millionths(2e6),
      trips,
      (price, quantity, rate, trip) => {
        const play = scenario({ cash: 1e6, price, rate, allowFractions: true });
        for (const type of trip) expect(play.trade(type, quantity).fill).toBeDefined();
        expect(["1000000.00", "999999.99"]).toContain(play.cash());
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
