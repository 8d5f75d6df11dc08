import { expect, test } from "vitest";
import { proposeCurrency, proposeTicker } from "./propose-ticker";

test.each([
  ["WIKI-AAPL.csv", "AAPL", "USD"],
  ["WIKI-AIG-2008-quandl.csv", "AIG", "USD"],
  ["WIKI-ZZZZ.csv", "ZZZZ", "USD"],
  ["BARC.L.csv", "BARC.L", "GBX"],
  ["ZZZ.PA.csv", "ZZZ.PA", "EUR"],
  ["GSPC.csv", "^GSPC", "USD"],
  ["^GSPC (1).CSV", "^GSPC", "USD"],
  ["4063-T-1d-bad-div-fixed.csv", "4063.T", "JPY"],
  ["BRK-B.csv", "BRK-B", "USD"],
  ["msft.csv", "MSFT", "USD"],
  ["HistoricalData_MSFT.xlsx", "MSFT", "USD"],
  ["tsla_us_d.txt", "TSLA", "USD"],
  ["download-ZZZZ-2020.csv", "ZZZZ", null],
  ["ZZZZ.csv", "ZZZZ", null],
])("%s proposes %s in %s", (fileName, ticker, currency) => {
  expect(proposeTicker(fileName)).toBe(ticker);
  expect(proposeCurrency(ticker, fileName)).toBe(currency);
});

test.each(["prices.csv", "my old data.csv", ".csv", "", "株価.csv"])(
  "%j proposes nothing",
  (fileName) => {
    expect(proposeTicker(fileName)).toBeNull();
  },
);
