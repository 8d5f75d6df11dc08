"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { Checkbox } from "@/components/ui/field";
import { Fold } from "@/components/ui/fold";
import { useSession } from "@/lib/client/account/session";
import type { GameForm } from "./new-game-values";
import { useHasIncome } from "./use-has-income";

const SWITCHES = ["public", "allowLateJoin", "showHoldings", "allowComments"] as const;

export function AccessFields({ game }: { game: GameForm }): ReactNode {
  const { form, errorOf } = game;
  const hasIncome = useHasIncome(game);
  const hasTeams = useWatch({ control: form.control, name: "hasTeams" });
  const t = useTranslations("games");
  const isAdmin = useSession().user?.role === "ADMIN";
  return (
    <Fold
      title={t("members.title")}
      summary={t("new.access")}
      needsAttention={SWITCHES.some(errorOf)}
    >
      {SWITCHES.map((name) => (
        <Checkbox
          key={name}
          label={t(`rules.${name}`)}
          hint={t(`rules.${name}Hint`)}
          {...form.register(name)}
        />
      ))}
      {isAdmin && !hasIncome && !hasTeams && (
        <Checkbox
          label={t("new.landing")}
          hint={t("new.landingHint")}
          {...form.register("landing")}
        />
      )}
    </Fold>
  );
}
