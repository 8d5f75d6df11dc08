"use client";

import { useTranslations } from "next-intl";
import type { ChangeEvent, ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Field, Input, Select } from "@/components/ui/field";
import { INSTRUMENT_KINDS } from "@/lib/domain/prices/instrument";
import { FileInstruments } from "./file-instruments";
import { faultsOf, fieldsOf, lacksCurrency, type ImportFields } from "./queued-file";
import type { QueuedRowProps } from "./use-import-queue";

function InstrumentFields({ queued, queue }: QueuedRowProps): ReactNode {
  const t = useTranslations();
  const faults = queued.isChecked ? faultsOf(queued) : [];
  const errorOf = (name: keyof ImportFields): string | undefined => {
    const fault = faults.find(({ field }) => field === name);
    return fault && t(fault.i18nKey, fault.values);
  };
  const fields = fieldsOf(queued);
  const control = (name: keyof ImportFields) => ({
    value: fields[name],
    disabled: queued.stage === "importing",
    autoComplete: "off",
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
      queue.edit(queued, { [name]: target.value }),
  });
  const currencyField = (
    <Field label={t("auth.currency")} error={errorOf("currency") ?? queued.currencyError}>
      <Input
        autoCapitalize="characters"
        spellCheck={false}
        placeholder={t("datasets.import.example", { value: "EUR" })}
        {...control("currency")}
      />
    </Field>
  );
  const { preview } = queued;
  if (preview?.instruments.length) {
    return (
      <>
        <FileInstruments instruments={preview.instruments} />
        <div className="max-sm:col-span-2">{lacksCurrency(preview) && currencyField}</div>
      </>
    );
  }
  return (
    <>
      <Field label={t("datasets.ticker")} error={errorOf("ticker")}>
        <Input
          autoCapitalize="characters"
          spellCheck={false}
          placeholder={t("datasets.import.example", { value: "AAPL" })}
          {...control("ticker")}
          onBlur={() => queue.propose(queued)}
        />
      </Field>
      <Field label={t("datasets.name")} error={errorOf("name")}>
        <Input placeholder={t("datasets.import.optional")} {...control("name")} />
      </Field>
      {currencyField}
      <Field label={t("datasets.kind")}>
        <Select {...control("kind")}>
          {INSTRUMENT_KINDS.map((kind) => (
            <option key={kind} value={kind}>
              {t(`datasets.kinds.${kind}`)}
            </option>
          ))}
        </Select>
      </Field>
    </>
  );
}

export function ImportForm({ queued, queue }: QueuedRowProps): ReactNode {
  const t = useTranslations("datasets.import");
  const isPrices = queued.preview?.content === "PRICES";
  return (
    <form
      noValidate
      className="grid grid-cols-2 items-start gap-3 sm:grid-cols-[1fr_2fr_1fr_1fr_auto]"
      onSubmit={(event) => {
        event.preventDefault();
        if (queued.stage === "ready") queue.store(queued);
      }}
    >
      {isPrices ? (
        <InstrumentFields queued={queued} queue={queue} />
      ) : (
        <p className="col-span-2 self-center sm:col-span-4">{t("ratesFile")}</p>
      )}
      <Button
        type="submit"
        variant={queue.files.length === 1 ? "primary" : "secondary"}
        busy={queued.stage === "importing"}
        className={isPrices ? "max-sm:col-span-2 sm:mt-6.25" : "max-sm:col-span-2"}
      >
        {t("one")}
      </Button>
    </form>
  );
}
