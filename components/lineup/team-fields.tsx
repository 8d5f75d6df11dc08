"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import type { GameForm } from "@/components/games/new-game-values";
import { Checkbox, Field, Input, Select } from "@/components/ui/field";
import { TEAM_DECISIONS, TEAM_FORMATIONS } from "@/lib/contract/team-rules";

/** The rules of teams, once the host has asked for them. */
export function TeamFields({ game: { form, errorOf } }: { game: GameForm }): ReactNode {
  const t = useTranslations("lineup.rules");
  const [teamFormation, teamDecision] = useWatch({
    control: form.control,
    name: ["teamFormation", "teamDecision"],
  });
  const choice = (name: "teamFormation" | "teamDecision", value: string, all: readonly string[]) => (
    <Field label={t(name)} hint={t(`${value}Hint`)}>
      <Select {...form.register(name)}>
        {all.map((one) => (
          <option key={one} value={one}>
            {t(one)}
          </option>
        ))}
      </Select>
    </Field>
  );
  return (
    <div className="flex flex-col gap-4 rounded-lg border p-3">
      <div className="grid gap-4 sm:grid-cols-[8rem_1fr_1fr]">
        <Field label={t("teamSize")} error={errorOf("teamSize")}>
          <Input inputMode="numeric" autoComplete="off" {...form.register("teamSize")} />
        </Field>
        {choice("teamFormation", teamFormation, TEAM_FORMATIONS)}
        {choice("teamDecision", teamDecision, TEAM_DECISIONS)}
      </div>
      {teamDecision === "MAJORITY" && (
        <Checkbox
          label={t("membersMayCancel")}
          hint={t("membersMayCancelHint")}
          {...form.register("membersMayCancel")}
        />
      )}
    </div>
  );
}
