/** Each begins before its peak and ends in the recovery, with winners as well as losers. */
export const DOWNLOAD_PRESETS = [
  {
    name: "dotCom",
    tickers: "^GSPC ^IXIC AAPL AMZN CSCO EBAY INTC JNJ KO MSFT ORCL QCOM WMT XOM",
    fromDate: "1999-01-04",
    toDate: "2003-12-31",
  },
  {
    name: "financialCrisis",
    tickers: "^GSPC AAPL AIG AMZN BAC C F GLD GS JPM MCD TLT WMT XOM",
    fromDate: "2007-01-03",
    toDate: "2010-12-31",
  },
  {
    name: "pandemic",
    tickers: "^GSPC AAPL AMZN BA CCL DAL DIS GLD MRNA NFLX NVDA TSLA XOM ZM",
    fromDate: "2019-10-01",
    toDate: "2021-06-30",
  },
] as const;
