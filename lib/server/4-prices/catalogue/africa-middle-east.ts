import type { ExchangeListing } from "./listing";

export const AFRICA_MIDDLE_EAST_LISTINGS: readonly ExchangeListing[] = [
  {
    exchange: {
      id: "JSE",
      name: "Johannesburg Stock Exchange",
      marketId: "AFRICA_MIDDLE_EAST",
      currency: "ZAC",
    },
    indices: [["^J200.JO", "FTSE/JSE Top 40", 94000]],
    funds: [["STX40.JO", "Satrix 40 ETF", 9450, 2.5, "^J200.JO"]],
    stocks: [
      ["FSR.JO", "FirstRand", "FINANCIALS", 7700, 5.6, 26, "^J200.JO"],
      ["GFI.JO", "Gold Fields", "MATERIALS", 54000, 1.9, 48, "^J200.JO"],
      ["MTN.JO", "MTN Group", "COMMUNICATION", 15500, 2.2, 38, "^J200.JO"],
      ["NPN.JO", "Naspers", "CONSUMER_DISCRETIONARY", 115000, 0.2, 39, "^J200.JO"],
      ["SBK.JO", "Standard Bank Group", "FINANCIALS", 25000, 6, 26, "^J200.JO"],
      ["SHP.JO", "Shoprite Holdings", "CONSUMER_STAPLES", 26500, 2.7, 25, "^J200.JO"],
      ["SOL.JO", "Sasol", "MATERIALS", 11000, 0, 52, "^J200.JO"],
    ],
  },
  {
    exchange: {
      id: "TADAWUL",
      name: "Saudi Exchange",
      marketId: "AFRICA_MIDDLE_EAST",
      currency: "SAR",
    },
    indices: [["^TASI.SR", "Tadawul All Share", 10900]],
    funds: [],
    stocks: [
      ["1120.SR", "Al Rajhi Bank", "FINANCIALS", 95, 2.8, 23, "^TASI.SR"],
      ["1180.SR", "Saudi National Bank", "FINANCIALS", 36, 5.4, 26, "^TASI.SR"],
      ["1211.SR", "Ma'aden", "MATERIALS", 53, 0, 34, "^TASI.SR"],
      ["2010.SR", "SABIC", "MATERIALS", 60, 5.3, 21, "^TASI.SR"],
      ["2222.SR", "Saudi Aramco", "ENERGY", 24, 5.6, 16, "^TASI.SR"],
      ["7010.SR", "Saudi Telecom", "COMMUNICATION", 42, 5.2, 19, "^TASI.SR"],
    ],
  },
];
