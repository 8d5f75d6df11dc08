"use client";

import { Dices, Mountain, MoveRight, TrendingUp, type LucideIcon } from "lucide-react";
import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { CurrencySelect } from "@/components/account/currency-select";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ChoiceCard } from "@/components/ui/choice-card";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useSession } from "@/lib/client/account/session";
import { api } from "@/lib/client/api/api";
import { datasetPath } from "@/lib/client/datasets/dataset-queries";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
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
