import { expect, test } from "vitest";
import { CATALOGUE } from "../catalogue/catalogue";
import { OTHER_NAMES, OTHER_TICKERS } from "../catalogue/other-names";
import { searchFor } from "./search";

function found(typed: string, instruments = [...CATALOGUE.values()]): string[] {
  const matchOf = searchFor(typed);
  return instruments
    .filter((instrument) => matchOf(instrument) !== undefined)
    .sort((a, b) => matchOf(a) - matchOf(b))
    .map(({ id }) => id);
}

test.each([
  ["GOOGL", ["google", "Googl", "youtu", "goog"]],
  ["META", ["facebook", "face book", "fb", "insta"]],
  ["BRK-B", ["brk.b", "BRK/B", "brk b", "brkb", "NYSE:BRK.B", "brk.a"]],
  ["AAPL", ["$aapl", "NASDAQ: AAPL", "aapl.us", "Apple Inc."]],
  ["0700.HK", ["700.hk", "wechat"]],
  ["VOD.L", ["LON:VOD"]],
  ["JPM", ["jp morgan", "J.P. Morgan"]],
  ["JNJ", ["johnson and johnson", "j&j"]],
  ["MCD", ["mc donalds"]],
  ["MBG.DE", ["daimler"]],
  ["VOW3.DE", ["vw"]],
  ["OR.PA", ["loreal"]],
  ["^GSPC", ["spx", "sp500"]],
  ["F", ["f"]],
])("%s comes first for %j", (ticker, spellings) => {
  expect(spellings.map((typed) => found(typed)[0])).toEqual(spellings.map(() => ticker));
});

test("signs alone, and letters across two words, find nothing", () => {
  expect(["$", "?!", "nyse:", "ganchas"].flatMap((typed) => found(typed))).toEqual([]);
});

test("a dataset's former ticker answers to the company's names", () => {
  const old = [{ ...CATALOGUE.get("META"), id: "FB", name: "FB" }];
  for (const typed of ["facebook", "meta", "Meta Platforms"])
    expect(found(typed, old)).toEqual(["FB"]);
});

test("other names belong to tickers that a blind game never shows", () => {
  const named = [...Object.keys(OTHER_NAMES), ...OTHER_TICKERS.values()];
  expect(named.filter((ticker) => !CATALOGUE.has(ticker))).toEqual([]);
  // An invented ticker begins with five or six letters.
  expect([...OTHER_TICKERS.keys()].filter((ticker) => /^[A-Z]{5}/.test(ticker))).toEqual([]);
});
