import { describe, expect, it } from "vitest";
import { INDUSTRIES, MARKETS } from "@/lib/domain/prices/instrument";
import { CATALOGUE, EXCHANGES, LISTINGS } from "./catalogue";

const instruments = [...CATALOGUE.values()];
const stocks = instruments.filter(({ kind }) => kind === "STOCK");
const indices = instruments.filter(({ kind }) => kind === "INDEX");

describe("the catalogue", () => {
  it("is large enough and covers every market and industry", () => {
    expect(stocks.length).toBeGreaterThanOrEqual(220);
    expect(instruments.filter(({ kind }) => kind === "FUND").length).toBeGreaterThanOrEqual(12);
    expect(indices.length).toBeGreaterThanOrEqual(14);
    expect(EXCHANGES.length).toBeGreaterThanOrEqual(14);
    expect(new Set(indices.map(({ marketId }) => marketId))).toEqual(new Set(MARKETS));
    expect(new Set(stocks.map(({ industryId }) => industryId))).toEqual(new Set(INDUSTRIES));
  });

  it("holds the instruments that programs and datasets rely on", () => {
    const required = `^GSPC ^DJI ^IXIC ^FTSE ^GDAXI ^FCHI ^N225 ^HSI AAPL MSFT NXT.L SAP.DE 7203.T
      AMZN GOOGL KO AIG BAC C DUK JNJ JPM PFE WFC XOM NVDA BARC.L BNP.PA DBK.DE 4063.T`;
    expect(required.split(/\s+/).filter((ticker) => !CATALOGUE.has(ticker))).toEqual([]);
    expect(CATALOGUE.get("NXT.L")).toEqual({
      id: "NXT.L",
      name: "Next",
      kind: "STOCK",
      currency: "GBX",
      marketId: "EUROPE",
      exchangeId: "LSE",
      industryId: "CONSUMER_DISCRETIONARY",
      indexIds: ["^FTSE"],
    });
    expect(CATALOGUE.get("NESN.SW")?.name).toBe("Nestlé");
  });

  it("names everything once, in upper case", () => {
    const rows = LISTINGS.flatMap(({ indices, funds, stocks }) => [
      ...indices,
      ...funds,
      ...stocks,
    ]);
    expect(CATALOGUE.size).toBe(rows.length);
    expect(new Set(EXCHANGES.map(({ id }) => id)).size).toBe(EXCHANGES.length);
    for (const { id } of [...instruments, ...EXCHANGES]) expect(id).toMatch(/^[A-Z0-9.^-]+$/);
  });

  it("gives every index members, and refers to no other index", () => {
    for (const { id } of indices) {
      expect(stocks.filter(({ indexIds }) => indexIds.includes(id)).length, id).toBeGreaterThan(4);
    }
    const tracked = LISTINGS.flatMap(({ funds }) => funds.map((row) => row[4]));
    for (const id of [...stocks.flatMap(({ indexIds }) => indexIds), ...tracked]) {
      if (typeof id === "string") expect(CATALOGUE.get(id)?.kind, id).toBe("INDEX");
    }
  });
});
