"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Field, Input } from "@/components/ui/field";
import type { GameForm } from "./new-game-values";

export function BenchmarkField({ game: { form, errorOf } }: { game: GameForm }): ReactNode {
  const t = useTranslations("games.rules");
  return (
    <Field label={t("benchmark")} hint={t("benchmarkFieldHint")} error={errorOf("benchmarkTicker")}>
      <Input
        autoComplete="off"
        autoCapitalize="characters"
        spellCheck={false}
        placeholder={t("benchmarkUsual")}
        {...form.register("benchmarkTicker")}
      />
    </Field>
  );
}
