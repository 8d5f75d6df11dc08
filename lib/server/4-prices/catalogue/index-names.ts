import type { ListedInstrument } from "@/lib/domain/prices/instrument";
import { CATALOGUE } from "./catalogue";

/** What vendors call the catalogue's indices, besides their tickers and names. As `keyOf` spells it. */
const OTHER_NAMES: Record<string, string> = {
  "^GSPC": "SPX INX SANDP500 SNP500 SPX500 US500",
  "^DJI": "DJIA DOWJONES DOW30 US30",
  "^IXIC": "NASDAQCOM",
  "^FTSE": "UKX UK100",
  "^GDAXI": "DAX30 DAX40 DE40 GER40",
  "^FCHI": "PX1 FR40",
  "^N225": "NIKKEI NI225 NKX JP225",
  "^HSI": "HANGSENG",
  "^NSEI": "NIFTY",
  "^AXJO": "ASX200 XJO",
  "^BVSP": "IBOV BOVESPA",
};

function keyOf(name: string): string {
  return name.toUpperCase().replace(/[^A-Z0-9]/g, "");
}

const INDICES = new Map(
  [...CATALOGUE.values()]
    .filter(({ kind }) => kind === "INDEX")
    .flatMap((index) =>
      [index.id, index.name, ...(OTHER_NAMES[index.id]?.split(" ") ?? [])].map(
        (name) => [keyOf(name), index] as const,
      ),
    ),
);

/** The index that "S&P 500", "SP500" or "^spx" stands for. SPX.L is a company, and SP.X nothing. */
export function indexCalled(name: string): ListedInstrument | undefined {
  return /\w\.[A-Z]/i.test(name) ? undefined : INDICES.get(keyOf(name));
}
