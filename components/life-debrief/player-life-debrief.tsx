"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DebriefHeader } from "@/components/debrief/debrief-header";
import { RevealCard } from "@/components/games/reveal-card";
import { useLifeText } from "@/components/life/use-life-text";
import { TurnedDownCard } from "@/components/team-room/lazy-cards";
import { NotFoundState } from "@/components/ui/not-found-state";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { useLifeDebrief } from "@/lib/client/results/life-debrief-queries";
import type { GameResource } from "@/lib/contract/games";
import type { LifeDebriefResource } from "@/lib/contract/life-debrief";
import { ChangesCard } from "./changes-card";
import { FeesCard } from "./fees-card";
import { GrowthCard } from "./growth-card";
import { WorldsCard } from "./worlds-card";

function Cards({ debrief, game }: { debrief: LifeDebriefResource; game: GameResource }): ReactNode {
  const t = useTranslations("saving");
  const age = useLifeText(debrief.currency).age(debrief.monthCount);
  return (
    <>
      <DebriefHeader player={debrief} game={game} span={age} />
      <Notice quiet>{!game.clock.ended && t("soFar")}</Notice>
      <GrowthCard debrief={debrief} />
      <div className="grid gap-4 lg:auto-cols-fr lg:grid-flow-col">
        <FeesCard debrief={debrief} whose="own" />
        <ChangesCard debrief={debrief} />
      </div>
      <WorldsCard debrief={debrief} />
      {game.teamDecision === "MAJORITY" && <TurnedDownCard id={debrief.portfolioId} game={game} />}
      {!debrief.worlds?.era && <RevealCard game={game} />}
    </>
  );
}

export function PlayerLifeDebrief({ id, game }: { id: string; game: GameResource }): ReactNode {
  return (
    <QueryState query={useLifeDebrief(id, game)} notFound={<NotFoundState />}>
      {(debrief) => <Cards debrief={debrief} game={game} />}
    </QueryState>
  );
}
