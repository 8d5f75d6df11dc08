import type { ExchangeListing } from "./listing";

export const AMERICAS_LISTINGS: readonly ExchangeListing[] = [
  {
    exchange: { id: "TSX", name: "Toronto Stock Exchange", marketId: "AMERICAS", currency: "CAD" },
    indices: [["^GSPTSE", "S&P/TSX Composite", 28000]],
    funds: [["XIC.TO", "iShares Core S&P/TSX Capped Composite ETF", 45, 2.5, "^GSPTSE"]],
    stocks: [
      ["ABX.TO", "Barrick Mining", "MATERIALS", 34, 1.7, 35, "^GSPTSE"],
      ["ATD.TO", "Alimentation Couche-Tard", "CONSUMER_STAPLES", 70, 1.1, 24, "^GSPTSE"],
      ["BCE.TO", "BCE", "COMMUNICATION", 34, 5.1, 19, "^GSPTSE"],
      ["BNS.TO", "Bank of Nova Scotia", "FINANCIALS", 79, 5.5, 18, "^GSPTSE"],
      ["CNQ.TO", "Canadian Natural Resources", "ENERGY", 42, 5.5, 32, "^GSPTSE"],
      ["CNR.TO", "Canadian National Railway", "INDUSTRIALS", 130, 2.7, 20, "^GSPTSE"],
      ["ENB.TO", "Enbridge", "ENERGY", 65, 5.8, 17, "^GSPTSE"],
      ["RY.TO", "Royal Bank of Canada", "FINANCIALS", 188, 3.3, 17, "^GSPTSE"],
      ["SHOP.TO", "Shopify", "TECHNOLOGY", 195, 0, 54, "^GSPTSE"],
      ["TD.TO", "Toronto-Dominion Bank", "FINANCIALS", 102, 4.1, 19, "^GSPTSE"],
    ],
  },
  {
    exchange: { id: "B3", name: "B3 (São Paulo)", marketId: "AMERICAS", currency: "BRL" },
    indices: [["^BVSP", "Ibovespa", 136000]],
    funds: [],
    stocks: [
      ["ABEV3.SA", "Ambev", "CONSUMER_STAPLES", 12.3, 5.5, 25, "^BVSP"],
      ["B3SA3.SA", "B3", "FINANCIALS", 13, 2.5, 37, "^BVSP"],
      ["BBAS3.SA", "Banco do Brasil", "FINANCIALS", 21, 7, 30, "^BVSP"],
      ["BBDC4.SA", "Banco Bradesco", "FINANCIALS", 16, 6, 32, "^BVSP"],
      ["ITUB4.SA", "Itaú Unibanco", "FINANCIALS", 37, 6, 26, "^BVSP"],
      ["PETR4.SA", "Petrobras", "ENERGY", 31, 9, 35, "^BVSP"],
      ["VALE3.SA", "Vale", "MATERIALS", 54, 7.5, 31, "^BVSP"],
      ["WEGE3.SA", "WEG", "INDUSTRIALS", 37, 2, 31, "^BVSP"],
    ],
  },
  {
    exchange: {
      id: "BMV",
      name: "Bolsa Mexicana de Valores",
      marketId: "AMERICAS",
      currency: "MXN",
    },
    indices: [["^MXX", "S&P/BMV IPC", 58000]],
    funds: [],
    stocks: [
      ["AMXB.MX", "América Móvil", "COMMUNICATION", 17.5, 2.9, 25, "^MXX"],
      ["BIMBOA.MX", "Grupo Bimbo", "CONSUMER_STAPLES", 56, 1.8, 30, "^MXX"],
      ["CEMEXCPO.MX", "Cemex", "MATERIALS", 16, 1, 36, "^MXX"],
      ["FEMSAUBD.MX", "FEMSA", "CONSUMER_STAPLES", 165, 3, 24, "^MXX"],
      ["GFNORTEO.MX", "Grupo Financiero Banorte", "FINANCIALS", 168, 6, 31, "^MXX"],
      ["WALMEX.MX", "Wal-Mart de México", "CONSUMER_STAPLES", 57, 2.5, 26, "^MXX"],
    ],
  },
];
