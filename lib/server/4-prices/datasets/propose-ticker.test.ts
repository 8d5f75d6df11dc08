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
  ["NYSE_JPM, 1D.csv", "JPM", "USD"],
  ["NYSE_BAC, 1D (1).csv", "BAC", "USD"],
  ["BATS_ZZZZ, 1D_4f2a1.csv", "ZZZZ", "USD"],
  ["NYSE_BRK.B, D.csv", "BRK-B", "USD"],
  ["XETR_DLY_SAP, 1W.csv", "SAP.DE", "EUR"],
  ["LSE_DLY_BA., 1D.csv", "BA.L", "GBX"],
  ["LSE_SPX, 1D.csv", "SPX.L", "GBX"],
  ["EURONEXT_BNP, 1D.csv", "BNP.PA", "EUR"],
  ["HKEX_700, 1D.csv", "0700.HK", "HKD"],
  ["NEWEXCHANGE_ZZZZ, 1D.csv", "ZZZZ", null],
  ["NASDAQ-ZZZZ.csv", "ZZZZ", "USD"],
  ["ZZZZ (NYSE).csv", "ZZZZ", "USD"],
  ["nyse_jpm.csv", "JPM", "USD"],
  ["ASX.csv", "ASX", null],
  ["EOD-ZZZZ.csv", "ZZZZ", null],
  ["2020_ZZZZ.csv", "ZZZZ", null],
  ["Download Data - STOCK_US_XNYS_ZZZZ.csv", "ZZZZ", "USD"],
  ["zzzz.us.txt", "ZZZZ", "USD"],
  ["ba_uk_d.csv", "BA.L", "GBX"],
  ["S&P 500 Historical Data.csv", "^GSPC", "USD"],
  ["investing-en-SP500.csv", "^GSPC", "USD"],
  ["wsj-HistoricalPrices-SPX.csv", "^GSPC", "USD"],
  ["s-and-p-500-monthly.csv", "^GSPC", "USD"],
  ["^spx_d.csv", "^GSPC", "USD"],
  ["SP_SPX, 1D.csv", "^GSPC", "USD"],
  ["XETR_DLY_DAX, 1D.csv", "^GDAXI", "EUR"],
  ["NASDAQ Composite Historical Data.csv", "^IXIC", "USD"],
  ["CAC 40 - Données Historiques.csv", "^FCHI", "EUR"],
  ["FTSE 100.csv", "^FTSE", "GBX"],
  ["SPDR S&P 500 ETF (SPY).csv", "SPY", "USD"],
  ["SP500_AAPL.csv", "AAPL", "USD"],
  ["ZZZZ vs SP500.csv", "ZZZZ", null],
])("%s proposes %s in %s", (fileName, ticker, currency) => {
  expect(proposeTicker(fileName)).toBe(ticker);
  expect(proposeCurrency(ticker, fileName)).toBe(currency);
});

test.each([
  "prices.csv",
  "my old data.csv",
  ".csv",
  "",
  "株価.csv",
  "iShares Core S&P 500 UCITS ETF.csv",
  "FTSE 250 Historical Data.csv",
  "NASDAQ 100 Historical Data.csv",
])("%j proposes nothing", (fileName) => {
  expect(proposeTicker(fileName)).toBeNull();
});
