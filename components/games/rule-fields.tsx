"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { Checkbox, Field, Select } from "@/components/ui/field";
import { Fold } from "@/components/ui/fold";
import { executionSchema, rankBySchema } from "@/lib/contract/games";
import { AmountField } from "./amount-field";
import { BenchmarkField } from "./benchmark-field";
import type { GameForm } from "./new-game-values";
import { useHasIncome } from "./use-has-income";

const AMOUNTS = ["commission", "commissionPercent", "maxPositionPercent"] as const;
const SWITCHES = ["requireNote", "allowShort", "allowFractions"] as const;

export function RuleFields({ game }: { game: GameForm }): ReactNode {
  const t = useTranslations("games.rules");
  const { form, errorOf } = game;
  const hasIncome = useHasIncome(game);
  const [execution, feed, rankBy, cap] = useWatch({
    control: form.control,
    name: ["execution", "feed", "rankBy", "maxPositionPercent"],
  });
  return (
    <Fold
      title={t("title")}
      summary={t("summary")}
      needsAttention={AMOUNTS.some(errorOf) || Boolean(errorOf("benchmarkTicker"))}
    >
      <div className="grid gap-4 sm:grid-cols-2">
        {AMOUNTS.map((name) => (
          <AmountField key={name} game={game} name={name} label={t(name)} hint={t(`${name}Hint`)} />
        ))}
        <Field label={t("rankBy")} hint={t(`${rankBy}Hint`)}>
          <Select {...form.register("rankBy")}>
            {rankBySchema.options.map((value) => (
              <option key={value} value={value}>
                {t(value)}
              </option>
            ))}
          </Select>
        </Field>
      </div>
      {cap && (
        <Checkbox
          label={t("capExemptsFunds")}
          hint={t("capExemptsFundsHint")}
          {...form.register("capExemptsFunds")}
        />
      )}
      <BenchmarkField game={game} />
      {feed !== "LIVE" && (
        <Field
          label={t("execution")}
          hint={t(`${execution || "automatic"}Hint`, { period: "ANY" })}
        >
          <Select {...form.register("execution")}>
            <option value="">{t("automatic")}</option>
            {executionSchema.options.map((value) => (
              <option key={value} value={value}>
                {t(value)}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {SWITCHES.filter((name) => !hasIncome || name !== "allowShort").map((name) => (
        <Checkbox key={name} label={t(name)} hint={t(`${name}Hint`)} {...form.register(name)} />
      ))}
    </Fold>
  );
}
