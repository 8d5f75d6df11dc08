"use client";

import { RotateCcw } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Field, Select } from "@/components/ui/field";
import { useFormat, SIGNED } from "@/lib/client/browser/format";
import { usePortfoliosIn, useResetPortfolio } from "@/lib/client/trading/portfolio-queries";
import type { PortfolioResource } from "@/lib/contract/portfolios";

export function ResetButton({ portfolio }: { portfolio: PortfolioResource }): ReactNode {
  const t = useTranslations("portfolio.reset");
  const [isAsking, setIsAsking] = useState(false);
  const reset = useResetPortfolio();
  return (
    <>
      <Button onClick={() => setIsAsking(true)}>
        <RotateCcw aria-hidden />
        {t("button")}
      </Button>
      {isAsking && (
        <ConfirmDialog
          title={t("title")}
          description={t("text")}
          confirmLabel={t("button")}
          onConfirm={() => reset(portfolio.id)}
          onClose={() => setIsAsking(false)}
        />
      )}
    </>
  );
}

interface PortfolioPickerProps {
  shown: PortfolioResource;
  /** Gets "" for the current portfolio. */
  onPick: (id: string) => void;
}

/** Chooses between the current portfolio and those that resets have closed. */
export function PortfolioPicker({ shown, onPick }: PortfolioPickerProps): ReactNode {
  const t = useTranslations("portfolio.reset");
  const format = useFormat();
  const closed =
    usePortfoliosIn(shown.gameId).data?.content.filter(({ closeDate }) => closeDate) ?? [];
  return (
    <Field hideLabel label={t("pick")}>
      <Select
        value={shown.closeDate ? shown.id : ""}
        onChange={({ target }) => onPick(target.value)}
      >
        <option value="">{t("current")}</option>
        {closed.map(({ id, resetCount, returnPercent }) => (
          <option key={id} value={id}>
            {t("earlier", {
              number: resetCount + 1,
              result: format.percent(returnPercent, SIGNED),
            })}
          </option>
        ))}
      </Select>
    </Field>
  );
}
