import { useLocale, useTranslations } from "next-intl";
import { useFormat } from "@/lib/client/browser/format";
import type { DecimalText } from "@/lib/domain/money/decimal";
import { parseBondId } from "@/lib/domain/prices/bond-id";
import { parseOptionId } from "@/lib/domain/prices/option-id";

/**
 * Names an option ("AAPL put 150, Oct 2008") or a bond, and leaves any other ticker as it is.
 * Pass the strike where it is known, since the id keeps the one from before a split.
 */
export function useContractName(): (ticker: string, strike?: DecimalText) => string {
  const t = useTranslations("contracts.name");
  const locale = useLocale();
  const format = useFormat();
  return (ticker, strike) => {
    const bond = parseBondId(ticker);
    if (bond) return t("bond", { years: bond.years, due: String(bond.issueYear + bond.years) });
    const option = parseOptionId(ticker);
    if (!option) return ticker;
    return t(option.type, {
      underlying: option.underlying,
      strike: format.number(strike ?? option.listedStrike, { maximumFractionDigits: 4 }),
      month: new Date(Date.UTC(Math.floor(option.month / 12), option.month % 12)).toLocaleString(
        locale,
        { month: "short", year: "numeric", timeZone: "UTC" },
      ),
    });
  };
}
