"use client";

import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Field, Input } from "@/components/ui/field";
import { api } from "@/lib/client/api/api";
import { datasetPath } from "@/lib/client/datasets/dataset-queries";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { createDatasetContract } from "@/lib/contract/datasets";

export function NewDatasetCard(): ReactNode {
  const t = useTranslations("datasets.new");
  const router = useRouter();
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(
    createDatasetContract.body,
    {
      defaultValues: { name: "" },
      onSubmit: (body) =>
        api(createDatasetContract, { body }).then(({ id }) => router.push(datasetPath(id))),
    },
  );
  return (
    <Card title={t("title")}>
      <form noValidate onSubmit={submit} className="flex gap-3 max-sm:flex-col sm:items-start">
        <Field label={t("name")} error={errorOf("name") ?? formError} className="flex-1">
          <Input autoComplete="off" placeholder={t("example")} {...form.register("name")} />
        </Field>
        <Button
          type="submit"
          variant="primary"
          busy={isSubmitting || form.formState.isSubmitSuccessful}
          className="sm:mt-6.25"
        >
          {t("create")}
        </Button>
      </form>
    </Card>
  );
}
