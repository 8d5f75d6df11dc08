"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Term } from "@/components/ui/term";
import { SIGNED, useFormat, type Format } from "@/lib/client/browser/format";
import type { DecimalText } from "@/lib/domain/money/decimal";
import { FIGURE_TRAITS, type FigureName, type Figures } from "@/lib/domain/research/figures";

const ONE_PLACE = { minimumFractionDigits: 1, maximumFractionDigits: 1 };

export function figureText(
  format: Format,
  name: FigureName,
  value: DecimalText,
  currency: string,
): string {
  switch (FIGURE_TRAITS[name].unit) {
    case "RATIO":
      return format.number(value, name === "beta" ? { minimumFractionDigits: 2 } : ONE_PLACE);
    case "PERCENT":
      return format.percent(value, ONE_PLACE);
    case "CHANGE":
      return format.percent(value, { ...ONE_PLACE, ...SIGNED });
    case "PRICE":
      return format.price(value, currency);
    case "SUM":
      return format.price(value, currency, { notation: "compact", ...ONE_PLACE });
  }
}

/** A figure's name, which tells when pressed what it means and how it can mislead. */
export function FigureLabel({ name }: { name: FigureName }): ReactNode {
  return <Term area="figures" name={name} />;
}

interface FigureValueProps {
  name: FigureName;
  /** A stock, or other figures such as an industry's. */
  of: Partial<Figures> & { currency: string };
}

export function FigureValue({ name, of }: FigureValueProps): ReactNode {
  const t = useTranslations("figures");
  const format = useFormat();
  const value = of[name];
  if (value)
    return <span className="tabular-nums">{figureText(format, name, value, of.currency)}</span>;
  if (name === "priceEarnings" && of.profitMarginPercent?.startsWith("-"))
    return <span className="text-muted">{t("loss")}</span>;
  return (
    <span className="text-muted">
      <span aria-hidden>–</span>
      <span className="sr-only">{t("unknown")}</span>
    </span>
  );
}
