import { describe, expect, it } from "vitest";
import { CURRENCIES } from "@/lib/domain/money/currency";
import { DAY_MS, MINUTE_MS } from "@/lib/domain/time/time";
import { EXCHANGES } from "../catalogue/catalogue";
import { openSimulatedFeed } from "./simulated-feed";

const CREATED_MS = Date.parse("2026-01-05T10:17:23Z");
const WORLD = { secret: Buffer.alloc(32, 7), createdMs: CREATED_MS, version: 1 };
const CODES = [...new Set([...CURRENCIES, ...EXCHANGES.map(({ currency }) => currency)])];
const lookup = await openSimulatedFeed(WORLD, CREATED_MS).rates(CODES);
const rate = (from: string, to: string, atMs = CREATED_MS) => Number(lookup(from, to, atMs)?.rate);

describe("exchange rates", () => {
  it("are near real levels and stamped with their tick", () => {
    expect(rate("EUR", "USD")).toBeCloseTo(1.16, 1);
    expect(rate("USD", "JPY") / 148).toBeCloseTo(1, 1);
    expect(lookup("EUR", "USD", CREATED_MS)?.timeMs).toBe(Date.parse("2026-01-05T10:17:22Z"));
  });

  it("are exact for one currency and for minor units", () => {
    for (const code of CODES) expect(lookup(code, code, CREATED_MS)?.rate).toBe("1");
    expect(lookup("GBX", "GBP", CREATED_MS)?.rate).toBe("0.01");
    expect(lookup("ZAR", "ZAC", CREATED_MS)?.rate).toBe("100");
  });

  it.each([0, 1000])("agree across every triangle, %i days back", (days) => {
    const atMs = CREATED_MS - days * DAY_MS;
    for (const from of CODES) {
      for (const to of CODES) {
        expect(lookup(from, to, atMs)?.rate).toMatch(/^\d+(\.\d{1,12})?$/);
        for (const via of CODES) {
          const error = (rate(from, via, atMs) * rate(via, to, atMs)) / rate(from, to, atMs) - 1;
          // The smallest rate is about 0.0005, where the 12th place is 2 parts in 10^9.
          if (!(Math.abs(error) < 1e-8)) expect.fail(`${from} to ${to} via ${via}: ${error}`);
        }
      }
    }
  });

  it("move within minutes, by a plausible amount a year", () => {
    for (const code of CODES.filter((code) => code !== "USD")) {
      const recent = [0, 1, 2, 3].map((at) => rate("USD", code, CREATED_MS - at * MINUTE_MS));
      expect(new Set(recent).size, code).toBeGreaterThan(1);
    }
    let squares = 0;
    for (let day = 40; day < 1800; day++) {
      const atMs = CREATED_MS - day * DAY_MS;
      squares += Math.log(rate("EUR", "USD", atMs) / rate("EUR", "USD", atMs - DAY_MS)) ** 2;
    }
    const volatility = Math.sqrt((squares / 1760) * 365);
    expect(volatility).toBeGreaterThan(0.06);
    expect(volatility).toBeLessThan(0.1);
  });

  it("are null for an unknown currency or before the history", () => {
    expect(lookup("XXX", "USD", CREATED_MS)).toBeNull();
    expect(lookup("USD", "AAPL", CREATED_MS)).toBeNull();
    expect(lookup("EUR", "USD", Date.parse("2020-01-01"))).toBeNull();
  });
});
