import { expect, test } from "vitest";
import { CALL, optionScenario, PUT } from "@/test/option-scenario";
import { Decimal } from "../money/decimal";

const capped = (rules = {}) => optionScenario({ maxPositionPercent: new Decimal(20), ...rules });

test("a stock and all its options share one limit", () => {
  const { trade } = capped();
  // 5,000 of shares, 10,000 behind a put and 10 × 500 of calls are 20% of 100,000.
  trade("BUY", 50);
  trade("SHORT", 1, PUT);
  expect(trade("BUY", 10, CALL).fill).toBeDefined();
  const refusals = [trade("BUY", 1), trade("BUY", 1, CALL), trade("SHORT", 1, PUT)];
  expect(refusals.map(({ cause, size, allowed }) => `${cause} ${size} ${allowed}`)).toEqual([
    "POSITION_CAP 20100 20000",
    "POSITION_CAP 20500 20000",
    "POSITION_CAP 30000 20000",
  ]);
});

test("shares that have outgrown the cap may be insured and have calls written on them", () => {
  const { trade, day } = capped();
  trade("BUY", 200);
  // 30,000 of 110,000.
  day({ X: 150, [CALL]: 51, [PUT]: 1 });
  expect(trade("SHORT", 2, CALL).fill).toBeDefined();
  expect(trade("BUY", 2, PUT).fill).toBeDefined();
  // A third put insures nothing, so its 100 count.
  expect(String(trade("BUY", 1, PUT).size)).toBe("30100");
});

test("a call insures a short", () => {
  const { trade } = capped({ allowShort: true });
  trade("SHORT", 200);
  expect(trade("BUY", 2, CALL).fill).toBeDefined();
  expect(String(trade("BUY", 1, CALL).size)).toBe("20500");
});

test("a broad fund is exempt, but a bet on it is not", () => {
  const { trade, market } = capped({ capExemptsFunds: true });
  market.isBroadFund = () => true;
  expect(trade("BUY", 500).fill).toBeDefined();
  expect(trade("BUY", 40, CALL).fill).toBeDefined();
  expect(trade("BUY", 1, CALL).cause).toBe("POSITION_CAP");
});
