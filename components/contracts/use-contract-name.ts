import { useLocale, useTranslations } from "next-intl";
import type { DecimalText } from "@/lib/domain/money/decimal";
import { nameContract } from "@/lib/domain/prices/contract-name";

/**
 * Names an option ("AAPL put 150, Oct 2008") or a bond, and leaves any other ticker as it is.
 * Pass the strike where it is known, since the id keeps the one from before a split.
 */
export function useContractName(): (ticker: string, strike?: DecimalText | null) => string {
  const wording = { t: useTranslations("contracts.name"), locale: useLocale() };
  return (ticker, strike) => nameContract(wording, ticker, strike);
}
