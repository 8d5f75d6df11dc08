import { expect, test } from "vitest";
import { INDUSTRY_OF_TRADE } from "@/lib/domain/economy/trade";
import { isTradable } from "@/lib/domain/prices/instrument";
import { MESSAGES } from "@/lib/server/1-runtime/answers/messages";
import { translatorFor } from "@/lib/server/1-runtime/answers/translator";
import { BlindFeed } from "../blind/blind-feed";
import { CATALOGUE } from "../catalogue/catalogue";
import { listingOf } from "../replay/replay-listing";
import { aboutOf, knownHoldingsOf } from "./about";

const t = translatorFor("EN");
const REAL = [...CATALOGUE.values()].filter(isTradable);

const imported = (...rows) =>
  listingOf(
    rows.map(([ticker, name, kind = "STOCK", currency = "USD"]) => ({
      ticker,
      name,
      kind,
      currency,
    })),
  );
const aboutImported = (...row) => aboutOf({}, imported(row).instruments.get(row[0]), t);

test("every real company and fund and every invented trade has a sentence, and none is left over", () => {
  const expected = [
    ...REAL.map(({ id }) => `about.real.${id}`),
    ...Object.keys(INDUSTRY_OF_TRADE).map((trade) => `about.trade.${trade}`),
    ...["MARKET", "INDUSTRY", "BONDS"].map((holds) => `about.fund.${holds}`),
  ];
  const keys = [...MESSAGES.EN.keys()].filter((key) => /^about\.(real|trade|fund)\./.test(key));
  expect(keys.sort()).toEqual(expected.sort());
});

test.each(["EN", "DE", "ES", "FR"])("%s gives no figure but the name of an index", (language) => {
  for (const instrument of REAL) {
    const sentence = aboutOf({}, instrument, translatorFor(language));
    const words = sentence.replace(knownHoldingsOf(imported(), instrument)?.index.name, "");
    expect(words, instrument.id).toMatch(/^\D{20,160}\.$/);
  }
});

test("an import gets the sentence only if its name, kind and currency are the company's", () => {
  expect(aboutImported("KO", "The Coca-Cola Company")).toContain("Fanta");
  expect(aboutImported("NESN.SW", "NESTLE S.A.", "STOCK", "CHF")).toContain("KitKat");
  expect(aboutImported("TSCO.L", "Tesco PLC", "STOCK", "GBP")).toContain("supermarkets");
  expect(aboutImported("C", "Chrysler")).toBeNull();
  expect(aboutImported("V", "Visage Cosmetics")).toBeNull();
  // Telus in Toronto, which an import without a name calls AT&T.
  expect(aboutImported("T", "AT&T", "STOCK", "CAD")).toBeNull();
  expect(aboutImported("KO", "Coca-Cola", "INDEX")).toBeNull();
  expect(aboutImported("^GSPC", "S&P 500", "INDEX")).toBeNull();
});

test("an invented company is described by its trade, whatever its ticker and name", () => {
  const feed = { economy: { facts: () => ({ kind: "COMPANY", trade: "PETFOOD" }) } };
  expect(aboutOf(feed, CATALOGUE.get("KO"), translatorFor("DE"))).toContain("Katzen und Hunden");
});

const FUND_AND_OTHERS = [
  ["DIA", "SPDR Dow Jones Industrial Average ETF Trust", "FUND"],
  ["GLD", "SPDR Gold Shares", "FUND"],
  ["DIS", "Walt Disney"],
  ["KO", "Coca-Cola"],
  ["PEP", "PepsiCo"],
  ["V", "Vivendi"],
];

test("an index fund holds the members that the feed lists, with or without the index", () => {
  const feed = imported(...FUND_AND_OTHERS);
  const holdingsOf = (id, within = feed) => knownHoldingsOf(within, within.instruments.get(id));
  expect(holdingsOf("DIA").index).toEqual({ name: "Dow Jones Industrial Average", listed: null });
  expect(holdingsOf("DIA").members.map(({ id }) => id)).toEqual(["KO", "DIS"]);
  const withIndex = imported(...FUND_AND_OTHERS, ["DJI", "Dow", "INDEX"]);
  expect(holdingsOf("DIA", withIndex).index.listed.id).toBe("DJI");
  expect([holdingsOf("GLD"), holdingsOf("KO")]).toEqual([null, null]);
});

test("a blind game tells neither what a company does nor what a fund holds", () => {
  const masks = ["DIA", "KO"].map((realTicker, at) => ({
    realTicker,
    ticker: `MASK${at}`,
    name: "Wobblewick",
  }));
  const blindfold = { masks, dayShift: 0, startDate: "2101-01-03", ended: false };
  const feed = new BlindFeed(imported(...FUND_AND_OTHERS), blindfold);
  const told = [...feed.instruments.values()].flatMap((instrument) => [
    aboutOf(feed, instrument, t),
    knownHoldingsOf(feed, instrument),
  ]);
  expect(told).toEqual([null, null, null, null]);
});
