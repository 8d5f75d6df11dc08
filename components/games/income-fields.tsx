"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/field";
import { Fold } from "@/components/ui/fold";
import { AmountField } from "./amount-field";
import type { GameForm } from "./new-game-values";
import { useHasIncome } from "./use-has-income";

const SWITCHES = ["lifeEvents", "rivals", "pauseEveryFiveYears", "pauseAfterCrash"] as const;

export function IncomeFields({ game }: { game: GameForm }): ReactNode {
  const t = useTranslations("lesson.rules");
  const hasIncome = useHasIncome(game);
  return (
    <Fold
      title={t("title")}
      summary={t("summary")}
      needsAttention={Boolean(game.errorOf("income"))}
    >
      <AmountField game={game} name="income" label={t("income")} hint={t("incomeFieldHint")} />
      {hasIncome &&
        SWITCHES.map((name) => (
          <Checkbox
            key={name}
            label={t(name)}
            hint={t(`${name}Hint`)}
            {...game.form.register(name)}
          />
        ))}
    </Fold>
  );
}
