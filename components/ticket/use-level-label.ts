import { useTranslations } from "next-intl";
import type { LevelField } from "./ticket-draft";

/** "Limit price (pence)". */
export function useLevelLabel(priceCurrency: string): (field: LevelField) => string {
  const t = useTranslations();
  const unit = priceCurrency === "GBX" ? t("glossary.pence.term") : priceCurrency;
  return (field) => t(`ticket.levels.${field}`, { unit });
}
