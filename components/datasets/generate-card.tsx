"use client";

import { Dices, Mountain, MoveRight, TrendingUp, type LucideIcon } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { useId, type ReactNode } from "react";
import type { UseFormRegisterReturn } from "react-hook-form";
import { CurrencySelect } from "@/components/account/currency-select";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { api } from "@/lib/client/api";
import { datasetPath } from "@/lib/client/dataset-queries";
import { useSession } from "@/lib/client/session";
import { useContractForm } from "@/lib/client/use-contract-form";
import {
  generateDatasetContract,
  SCENARIOS,
  type Scenario,
} from "@/lib/contract/generated-datasets";
import { GENERATE_ANCHOR } from "./generate-link";

const ICONS: Record<Scenario, LucideIcon> = {
  GROWTH: TrendingUp,
  BUBBLE: Mountain,
  SIDEWAYS: MoveRight,
  SURPRISE: Dices,
};

function ScenarioChoice(props: UseFormRegisterReturn & { value: Scenario }): ReactNode {
  const t = useTranslations(`datasets.generate.${props.value}`);
  const id = useId();
  const Icon = ICONS[props.value];
  return (
    <label className="flex cursor-pointer items-start gap-3 rounded-lg border p-3 hover:border-edge has-checked:border-accent has-checked:bg-accent-soft">
      <Icon aria-hidden className="mt-0.5 size-5 shrink-0 text-accent" />
      <span className="min-w-0 flex-1">
        <span id={`${id}-name`} className="block font-medium">
          {t("name")}
        </span>
        <span id={`${id}-text`} className="block text-[13px] text-muted">
          {t("text")}
        </span>
      </span>
      <input
        type="radio"
        aria-labelledby={`${id}-name`}
        aria-describedby={`${id}-text`}
        className="mt-0.5 size-4 shrink-0 accent-accent"
        {...props}
      />
    </label>
  );
}

export function GenerateCard(): ReactNode {
  const t = useTranslations("datasets.generate");
  const router = useRouter();
  const { user } = useSession();
  const { form, submit, formError, isSubmitting } = useContractForm(generateDatasetContract.body, {
    defaultValues: { scenario: "GROWTH", currency: user?.currency ?? "USD" },
    onSubmit: (body) =>
      api(generateDatasetContract, { body }).then(({ id }) => router.push(datasetPath(id))),
  });
  return (
    <div id={GENERATE_ANCHOR} className="scroll-mt-48">
      <Card title={t("title")} description={t("text")}>
        <form noValidate onSubmit={submit} className="flex flex-col gap-3">
          <div role="radiogroup" aria-label={t("scenario")} className="grid gap-2 sm:grid-cols-2">
            {SCENARIOS.map((value) => (
              <ScenarioChoice key={value} value={value} {...form.register("scenario")} />
            ))}
          </div>
          <Notice tone="error">{formError}</Notice>
          <div className="flex gap-3 max-sm:flex-col sm:items-end sm:justify-between">
            <Field label={t("currency")} className="sm:w-64">
              <CurrencySelect {...form.register("currency")} />
            </Field>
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
