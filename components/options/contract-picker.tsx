"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Field, Select } from "@/components/ui/field";
import { useFormat } from "@/lib/client/browser/format";
import type { ChainedOption } from "@/lib/contract/options";
import { byNearness } from "@/lib/domain/options/goals";

interface ContractPickerProps {
  offers: readonly ChainedOption[];
  chosen: ChainedOption;
  currency: string;
  onChoose: (contract: ChainedOption) => void;
}

export function ContractPicker({
  offers,
  chosen,
  currency,
  onChoose,
}: ContractPickerProps): ReactNode {
  const t = useTranslations("glossary");
  const format = useFormat();
  const endingOn = (day: string): ChainedOption[] => offers.filter(({ expiry }) => expiry === day);
  const choose = (expiry: string, strike: string): void => {
    const [nearest] = byNearness(endingOn(expiry), Number(strike));
    if (nearest) onChoose(nearest);
  };
  return (
    <div className="grid grid-cols-2 gap-3 @2xl:gap-x-6">
      <Field label={t("expiry.term")}>
        <Select
          value={chosen.expiry}
          onChange={({ target }) => choose(target.value, chosen.strike)}
        >
          {[...new Set(offers.map(({ expiry }) => expiry))].map((expiry) => (
            <option key={expiry} value={expiry}>
              {format.moment(expiry)}
            </option>
          ))}
        </Select>
      </Field>
      <Field label={t("strike.term")}>
        <Select
          value={chosen.strike}
          onChange={({ target }) => choose(chosen.expiry, target.value)}
        >
          {endingOn(chosen.expiry).map(({ id, strike }) => (
            <option key={id} value={strike}>
              {format.price(strike, currency)}
            </option>
          ))}
        </Select>
      </Field>
    </div>
  );
}
