"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { Field, Input } from "@/components/ui/field";
import { Fold } from "@/components/ui/fold";
import { AmountField } from "./amount-field";
import { isEra, NEW_ECONOMIES, type GameForm } from "./new-game-values";

const FIELDS = ["maxTrades", "minPrice", "maxVolumePercent", "allowedTickers"] as const;

export function LimitFields({ game }: { game: GameForm }): ReactNode {
  const t = useTranslations("limits.form");
  const { form, errorOf } = game;
  const [feed, datasetId, blind, currency] = useWatch({
    control: form.control,
    name: ["feed", "datasetId", "blind", "currency"],
  });
  const isNewEconomy = feed === "REPLAY" && Object.hasOwn(NEW_ECONOMIES, datasetId);
  const isBlind = feed === "REPLAY" && (blind || isEra(datasetId)) && !isNewEconomy;
  const tickersHint = isNewEconomy ? "economyTickersHint" : "allowedTickersHint";
  return (
    <Fold title={t("title")} summary={t("summary")} needsAttention={FIELDS.some(errorOf)}>
      <p className="text-[13px] text-muted">
        {t("text")} {isBlind && t("blindText")}
      </p>
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label={t("maxTrades")} hint={t("maxTradesHint")} error={errorOf("maxTrades")}>
          <Input inputMode="numeric" autoComplete="off" {...form.register("maxTrades")} />
        </Field>
        <AmountField
          game={game}
          name="minPrice"
          label={t("minPrice", { currency })}
          hint={t("minPriceHint")}
        />
        {feed !== "LIVE" && (
          <AmountField
            game={game}
            name="maxVolumePercent"
            label={t("maxVolumePercent")}
            hint={t("maxVolumePercentHint")}
          />
        )}
      </div>
      <Field label={t("allowedTickers")} hint={t(tickersHint)} error={errorOf("allowedTickers")}>
        <Input
          autoComplete="off"
          spellCheck={false}
          autoCapitalize="characters"
          {...form.register("allowedTickers")}
        />
      </Field>
    </Fold>
  );
}
