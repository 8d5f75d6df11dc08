"use client";

import { Coins, ShieldCheck, TrendingDown, TrendingUp } from "lucide-react";
import { useTranslations } from "next-intl";
import { useId, type ReactNode } from "react";
import { ChoiceCard } from "@/components/ui/choice-card";
import { Segmented } from "@/components/ui/segmented";
import type { Goal, Shares } from "@/lib/domain/options/goals";
import { SHARES_A_CONTRACT } from "@/lib/domain/prices/terms";

const BUYING = [
  ["INSURE", ShieldCheck],
  ["RISE", TrendingUp],
  ["FALL", TrendingDown],
] as const;
const WRITING = ["COVERED_CALL", "SECURED_PUT"] as const;

interface GoalChoiceProps {
  goal: Goal | undefined;
  shares: Shares;
  onChoose: (goal: Goal) => void;
}

export function GoalChoice({ goal, shares, onChoose }: GoalChoiceProps): ReactNode {
  const t = useTranslations("options.goals");
  const name = useId();
  const written = WRITING.find((one) => one === goal);
  return (
    <>
      <fieldset className="grid grid-cols-1 gap-2 @lg:grid-cols-2">
        <legend className="mb-2 font-medium">{t("label")}</legend>
        {BUYING.map(([one, icon]) => (
          <ChoiceCard
            key={one}
            {...{ name, icon, title: t(`${one}.title`), text: t(`${one}.text`) }}
            checked={goal === one}
            onChange={() => onChoose(one)}
          />
        ))}
        <ChoiceCard
          {...{ name, icon: Coins, title: t("PREMIUM.title"), text: t("PREMIUM.text") }}
          checked={written !== undefined}
          onChange={() =>
            onChoose(shares.free >= SHARES_A_CONTRACT ? "COVERED_CALL" : "SECURED_PUT")
          }
        />
      </fieldset>
      {written && (
        <Segmented
          label={t("PREMIUM.title")}
          options={WRITING.map((value) => ({ value, label: t(value) }))}
          value={written}
          onChange={onChoose}
        />
      )}
    </>
  );
}
