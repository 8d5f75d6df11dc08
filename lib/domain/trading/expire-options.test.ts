import { expect, test } from "vitest";
import { CALL, optionScenario, PUT } from "@/test/option-scenario";

const HIGHER = "X-197001-C110";

function withCoveredCalls(count, rules) {
  const play = optionScenario({ prices: { [HIGHER]: 2, Y: 10 }, ...rules });
  play.trade("BUY", 100 * count);
  play.trade("SHORT", count, CALL);
  return play;
}

test("shares are sold for what the cash cannot pay, and for the fee", () => {
  const { day, fills, cash } = withCoveredCalls(1, { cash: 10_020, commission: 10 });
  // 3,000 are owed and 500 there. 2,510 / 130 is 19.3 shares.
  day({ X: 130 }, { expire: { [CALL]: 30 } });
  expect([fills().at(-1), cash()]).toEqual(["SELL 20 at 130", "90.00"]);
});

test("what another option pays at that close is counted first", () => {
  const { trade, day, held, cash } = withCoveredCalls(1, { cash: 10_000 });
  trade("BUY", 2, HIGHER);
  // 100 − 3,000 + 2 × 2,000.
  day({ X: 130 }, { expire: { [CALL]: 30, [HIGHER]: 20 } });
  expect([held(), cash()]).toEqual(["100", "1100.00"]);
});

test("two calls that end together sell no more than both need", () => {
  const { trade, day, fills, cash } = withCoveredCalls(1, { cash: 20_000 });
  trade("BUY", 100);
  trade("SHORT", 1, HIGHER);
  // 700 − 3,000 − 2,000 lacks 4,300. The first sells for its 3,000 and raises 3,120, which leaves 1,180.
  day({ X: 130 }, { expire: { [CALL]: 30, [HIGHER]: 20 } });
  expect([...fills().slice(-2), cash()]).toEqual(["SELL 24 at 130", "SELL 10 at 130", "120.00"]);
});

test("the cash behind a put does not pay for a call", () => {
  const { trade, day, held, cash } = withCoveredCalls(1, { cash: 19_000 });
  trade("SHORT", 1, PUT);
  // All 10,000 are set aside, so the whole 2,500 come from shares.
  day({ X: 125 }, { expire: { [CALL]: 25 } });
  expect([held(), cash()]).toEqual(["80", "10000.00"]);
});

test("a waiting order cannot spend what a takeover owes to a call's buyer", () => {
  const { place, day, fates, cash } = withCoveredCalls(1, { cash: 19_500 });
  place({ ticker: "Y", quantity: 900, kind: "STOP", stopPrice: 11 });
  // 10,000 + 15,000 − 5,000 cannot pay 900 × 25.
  day({ Y: 25 }, { takeover: 150, expire: { [CALL]: 50 } });
  expect([fates().at(-1), cash()]).toEqual(["FUNDS_INSUFFICIENT", "20000.00"]);
});
