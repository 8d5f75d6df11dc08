"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { buttonClass } from "@/components/ui/button";
import { debriefPath } from "@/lib/client/market/page-paths";
import type { PracticeLesson } from "@/lib/contract/games";
import { PractiseButton } from "./practise-button";

/** Leads to the player's own debrief, and from there to the next game. */
export function PracticeOver(props: {
  portfolioId: string;
  pathname: string;
  lesson: PracticeLesson;
}): ReactNode {
  const t = useTranslations();
  const path = debriefPath(props.portfolioId);
  const isThere = props.pathname === path;
  return (
    <div className="flex flex-wrap items-center justify-center gap-x-3 gap-y-2 border-b bg-accent-soft px-3 py-2.5 text-center print:hidden">
      <p role="status">
        {isThere ? t("practice.next", { lesson: props.lesson }) : t("games.over")}
      </p>
      <div className="flex gap-2">
        {!isThere && (
          <GameLink href={path} className={buttonClass({ variant: "primary", size: "sm" })}>
            {t("games.toDebrief")}
          </GameLink>
        )}
        <PractiseButton
          again
          lesson={props.lesson}
          size="sm"
          variant={isThere ? "primary" : "secondary"}
        />
      </div>
    </div>
  );
}
