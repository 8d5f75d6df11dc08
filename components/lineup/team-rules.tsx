"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Rule } from "@/components/games/rule";
import type { GameResource } from "@/lib/contract/games";

export function TeamRules({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("lineup.rules");
  const words = useTranslations("games.rules");
  const { teamSize, teamFormation, teamDecision } = game;
  return (
    <>
      <Rule label={t("teamSize")} hint={t(`${teamFormation}Hint`)}>
        {teamSize}
      </Rule>
      <Rule label={t("teamDecision")} hint={t(`${teamDecision}Hint`)}>
        {t(teamDecision)}
      </Rule>
      {teamDecision === "MAJORITY" && (
        <Rule label={t("membersMayCancel")} hint={t("membersMayCancelHint")}>
          {words(game.membersMayCancel ? "allowed" : "notAllowed")}
        </Rule>
      )}
    </>
  );
}
