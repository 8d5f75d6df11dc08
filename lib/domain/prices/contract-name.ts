import type { DecimalText } from "../money/decimal";
import { parseBondId } from "./bond-id";
import { parseOptionId } from "./option-id";
import type { OptionType } from "./terms";

/** Null for a stock, a fund or an index. */
export function contractKindOf(ticker: string): "OPTION" | "BOND" | null {
  if (parseOptionId(ticker)) return "OPTION";
  return parseBondId(ticker) ? "BOND" : null;
}

interface Wording {
  locale: string;
  /** Of the messages under `contracts.name`. */
  t: (key: OptionType | "bond", values: Record<string, string>) => string;
}

/** Any other ticker stays as it is. Without a strike, an option has the one from before any split. */
export function nameContract(
  { locale, t }: Wording,
  ticker: string,
  strike?: DecimalText | null,
): string {
  const bond = parseBondId(ticker);
  if (bond)
    return t("bond", { years: String(bond.years), due: String(bond.issueYear + bond.years) });
  const option = parseOptionId(ticker);
  if (!option) return ticker;
  const month = new Date(Date.UTC(Math.floor(option.month / 12), option.month % 12));
  return t(option.type, {
    underlying: option.underlying,
    strike: Number(strike ?? option.listedStrike).toLocaleString(locale, {
      maximumFractionDigits: 4,
    }),
    month: month.toLocaleString(locale, { month: "short", year: "numeric", timeZone: "UTC" }),
  });
}
