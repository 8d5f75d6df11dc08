"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { Checkbox } from "@/components/ui/field";
import { Fold } from "@/components/ui/fold";
import { Notice } from "@/components/ui/notice";
import type { DatasetResource } from "@/lib/contract/datasets";
import { contractsOnOffer, type GameForm } from "./new-game-values";

const SWITCHES = ["allowBonds", "allowOptions"] as const;

export function ContractFields(props: { game: GameForm; datasets: DatasetResource[] }): ReactNode {
  const t = useTranslations("contracts.rules");
  const { form, errorOf } = props.game;
  const [feed, datasetId, income, allowBonds, allowOptions] = useWatch({
    control: form.control,
    name: ["feed", "datasetId", "income", ...SWITCHES],
  });
  const onOffer = contractsOnOffer({ feed, datasetId, income }, props.datasets);
  const offered = SWITCHES.filter((name) => onOffer[name]);
  const [first] = offered;
  if (!first) return null;
  const isOn = offered.some((name) => ({ allowBonds, allowOptions })[name]);
  const error = offered.map(errorOf).find(Boolean);
  return (
    <Fold
      title={t(offered.length > 1 ? "both" : first)}
      summary={t(isOn ? "on" : "off")}
      needsAttention={Boolean(error)}
    >
      {offered.map((name) => (
        <Checkbox key={name} label={t(name)} hint={t(`${name}Hint`)} {...form.register(name)} />
      ))}
      <Notice tone="error">{error}</Notice>
    </Fold>
  );
}
