/** What vendors write for an exchange in a file's name, by the ending that Yahoo gives its tickers. */
const CODES: Record<string, string> = {
  "": "NYSE NASDAQ AMEX BATS ARCA NYSEARCA NYSEAMERICAN CBOE OTC XNYS XNAS XASE ARCX WIKI",
  L: "LSE LON XLON",
  DE: "XETR XETRA ETR",
  PA: "EPA XPAR",
  AS: "AMS XAMS",
  SW: "SIX SWX XSWX",
  MC: "BME XMAD",
  MI: "MIL BIT XMIL",
  F: "FWB FRA XFRA",
  VI: "VIE XWBO",
  ST: "OMXSTO XSTO",
  CO: "OMXCOP XCSE",
  HE: "OMXHEX XHEL",
  OL: "OSL XOSL",
  WA: "GPW XWAR",
  T: "TSE TYO XTKS",
  HK: "HKEX HKG XHKG",
  SS: "SSE XSHG",
  SZ: "SZSE XSHE",
  NS: "NSE XNSE",
  BO: "BSE XBOM",
  AX: "ASX XASX",
  SI: "SGX XSES",
  KS: "KRX XKRX",
  TO: "TSX XTSE",
  SA: "BMFBOVESPA BVMF",
  MX: "BMV XMEX",
  JO: "JSE XJSE",
  SR: "TADAWUL XSAU",
};

const SUFFIXES = new Map<string, readonly string[]>([
  ...Object.entries(CODES).flatMap(([suffix, codes]) =>
    codes.split(" ").map((code) => [code, [suffix]] as const),
  ),
  ["EURONEXT", ["PA", "AS", "BR", "LS"]],
]);

/** The endings that an exchange's tickers may have; "" is that of the US. Undefined for other words. */
export function suffixesOfExchange(code: string): readonly string[] | undefined {
  return SUFFIXES.get(code.toUpperCase());
}
