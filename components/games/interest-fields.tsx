"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Controller, useWatch } from "react-hook-form";
import { RATES } from "@/components/margin/rates";
import { DecimalInput } from "@/components/ui/decimal-input";
import { Checkbox, Field } from "@/components/ui/field";
import { Fold } from "@/components/ui/fold";
import { Notice } from "@/components/ui/notice";
import type { DatasetResource } from "@/lib/contract/datasets";
import { MARGIN_PERCENT } from "@/lib/domain/trading/margin-levels";
import { hasShortRate, type GameForm } from "./new-game-values";
import { useHasIncome } from "./use-has-income";

export function InterestFields(props: { game: GameForm; datasets: DatasetResource[] }): ReactNode {
  const t = useTranslations("margin");
  const { form, errorOf } = props.game;
  const [feed, datasetId, floating, allowShort] = useWatch({
    control: form.control,
    name: ["feed", "datasetId", "floatingRates", "allowShort"],
  });
  const hasIncome = useHasIncome(props.game);
  const canFloat = feed === "REPLAY" && hasShortRate(datasetId, props.datasets);
  // It stays in sight if the market changes under it, or its spreads would silently become rates.
  const isStranded = floating && !canFloat;
  return (
    <Fold
      title={t(hasIncome ? "titles.interest" : "titles.both")}
      summary={hasIncome ? "" : t("form.summary")}
      needsAttention={isStranded || RATES.some(errorOf)}
    >
      {!hasIncome && (
        <Checkbox
          label={t("rules.allowMargin")}
          hint={t("rules.allowMarginHint", MARGIN_PERCENT)}
          {...form.register("allowMargin")}
        />
      )}
      {(canFloat || floating) && (
        <Checkbox
          label={t("form.floating")}
          hint={t("form.floatingHint")}
          {...form.register("floatingRates")}
        />
      )}
      <Notice tone="error">{isStranded && t("form.noShortRate")}</Notice>
      <div className="grid gap-4 sm:grid-cols-2">
        {RATES.filter((name) => (allowShort && !hasIncome) || name !== "borrowFeePercent").map(
          (name) => {
            const isSpread = floating && name !== "borrowFeePercent";
            return (
              <Field
                key={name}
                label={t(isSpread ? "form.spread" : "form.rate", { name: t(`rules.${name}`) })}
                hint={t(`rules.${name}Hint`)}
                error={errorOf(name)}
              >
                <Controller
                  control={form.control}
                  name={name}
                  render={({ field }) => (
                    // A phone's decimal keypad has no minus.
                    <DecimalInput {...field} inputMode={isSpread ? "text" : "decimal"} />
                  )}
                />
              </Field>
            );
          },
        )}
      </div>
    </Fold>
  );
}
