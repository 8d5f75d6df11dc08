"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { GenerateLink } from "@/components/datasets/generate-link";
import { GeneratedNotice } from "@/components/datasets/generated-notice";
import { OpenDoubtsNotice } from "@/components/datasets/open-doubts-notice";
import { useSpanText } from "@/components/datasets/use-span-text";
import { Checkbox, Field, Input, Select } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { currenciesWithoutRate, playableSpan } from "@/lib/client/datasets/dataset-coverage";
import type { DatasetResource } from "@/lib/contract/datasets";
import { EraOptions } from "./era-options";
import { isEconomy, isEra, NEW_ECONOMIES, replayValuesFor, type GameForm } from "./new-game-values";

export function ReplayFields(props: { game: GameForm; datasets: DatasetResource[] }): ReactNode {
  const { datasets } = props;
  const { form, errorOf } = props.game;
  const t = useTranslations("games.new");
  const rules = useTranslations("games.rules");
  const spanText = useSpanText();
  const [datasetId, currency, startDate, endDate] = useWatch({
    control: form.control,
    name: ["datasetId", "currency", "startDate", "endDate"],
  });
  const dataset = datasets.find(({ id }) => id === datasetId);
  const span = dataset && playableSpan(dataset);
  const unpayable = span
    ? currenciesWithoutRate(dataset, currency, startDate || span.firstDate)
    : [];
  const rule = isEconomy(datasetId, datasets) ? "pauseAtBigNews" : "blind";
  const day = { type: "date", min: span?.firstDate, max: span?.lastDate };
  const fillIn = (): void => {
    const chosen = datasets.find(({ id }) => id === form.getValues("datasetId"));
    const values = replayValuesFor(chosen, currency);
    for (const name of ["startDate", "endDate", "currency"] as const) {
      form.setValue(name, values[name], { shouldValidate: form.formState.isSubmitted });
    }
  };
  return (
    <>
      <Field
        label={t("dataset")}
        hint={span ? t("coverage", { span: spanText(span) }) : <GenerateLink />}
        error={errorOf("datasetId")}
      >
        <Select {...form.register("datasetId", { onChange: fillIn })}>
          <option value="">{t("chooseDataset")}</option>
          {Object.keys(NEW_ECONOMIES).map((name) => (
            <option key={name} value={name}>
              {t(name)}
            </option>
          ))}
          {datasets.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
          <EraOptions />
        </Select>
      </Field>
      {dataset && <GeneratedNotice dataset={dataset} />}
      {dataset && (
        <div className="grid gap-4 sm:grid-cols-2">
          <Field label={t("startDate")} hint={t("startHint")} error={errorOf("startDate")}>
            <Input {...day} {...form.register("startDate", { deps: "endDate" })} />
          </Field>
          <Field label={t("endDate")} hint={t("endHint")} error={errorOf("endDate")}>
            <Input {...day} {...form.register("endDate")} />
          </Field>
        </div>
      )}
      {dataset && dataset.doubtCounts.OPEN > 0 && (
        <OpenDoubtsNotice
          key={dataset.id}
          datasetId={dataset.id}
          startDate={startDate}
          endDate={endDate}
        />
      )}
      {unpayable.length > 0 && (
        <Notice tone="warn">{t("noRate", { currencies: unpayable.join(", "), currency })}</Notice>
      )}
      {!isEra(datasetId) && (
        <Checkbox
          key={rule}
          label={rules(rule)}
          hint={rules(`${rule}Hint`)}
          {...form.register(rule)}
        />
      )}
    </>
  );
}
