"use client";

import { Dices, Mountain, MoveRight, TrendingUp, Waves, type LucideIcon } from "lucide-react";
import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { CurrencySelect } from "@/components/account/currency-select";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ChoiceCard } from "@/components/ui/choice-card";
import { Field, Input, Select } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useSession } from "@/lib/client/account/session";
import { api } from "@/lib/client/api/api";
import { datasetPath } from "@/lib/client/datasets/dataset-queries";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import {
  ECONOMY_PERIODS,
  generateDatasetContract,
  MAX_ECONOMY_YEARS,
  SCENARIOS,
  type EconomyPeriod,
} from "@/lib/contract/generated-datasets";
import { GENERATE_ANCHOR } from "./generate-link";

const STORIES = ["FREE", ...SCENARIOS] as const;
const ICONS: Record<(typeof STORIES)[number], LucideIcon> = {
  FREE: Waves,
  GROWTH: TrendingUp,
  BUBBLE: Mountain,
  SIDEWAYS: MoveRight,
  SURPRISE: Dices,
};

export function GenerateCard(): ReactNode {
  const t = useTranslations("datasets.generate");
  const router = useRouter();
  const { user } = useSession();
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(
    generateDatasetContract.body,
    {
      defaultValues: {
        scenario: "FREE",
        period: "DAY" as EconomyPeriod,
        years: "1",
        currency: user?.currency ?? "USD",
      },
      toInput: ({ scenario, years, ...rest }) => ({
        ...rest,
        model: "ECONOMY",
        years: Number(years),
        ...(scenario !== "FREE" && { scenario }),
      }),
      onSubmit: (body) =>
        api(generateDatasetContract, { body }).then(({ id }) => router.push(datasetPath(id))),
    },
  );
  const max = MAX_ECONOMY_YEARS[useWatch({ control: form.control, name: "period" })];
  return (
    <div id={GENERATE_ANCHOR} className="scroll-mt-48">
      <Card title={t("title")} description={t("text")}>
        <form noValidate onSubmit={submit} className="flex flex-col gap-3">
          <div
            role="radiogroup"
            aria-label={t("scenario")}
            className="grid gap-2 sm:grid-cols-2 sm:*:first:col-span-2"
          >
            {STORIES.map((value) => (
              <ChoiceCard
                key={value}
                value={value}
                icon={ICONS[value]}
                title={t(`${value}.name`)}
                text={t(`${value}.text`)}
                {...form.register("scenario")}
              />
            ))}
          </div>
          <div className="grid items-start gap-3 sm:grid-cols-3">
            <Field label={t("period")}>
              <Select {...form.register("period", { deps: "years" })}>
                {ECONOMY_PERIODS.map((period) => (
                  <option key={period} value={period}>
                    {t(`periods.${period}`)}
                  </option>
                ))}
              </Select>
            </Field>
            <Field label={t("years")} hint={t("yearsHint", { max })} error={errorOf("years")}>
              <Input
                type="number"
                inputMode="numeric"
                min={1}
                max={max}
                {...form.register("years")}
              />
            </Field>
            <Field label={t("currency")}>
              <CurrencySelect {...form.register("currency")} />
            </Field>
          </div>
          <Notice tone="error">{formError}</Notice>
          <div className="flex justify-end max-sm:*:grow">
            <Button
              type="submit"
              variant="primary"
              busy={isSubmitting || form.formState.isSubmitSuccessful}
            >
              {t("submit")}
            </Button>
          </div>
        </form>
      </Card>
    </div>
  );
}
