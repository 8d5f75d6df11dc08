"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { DebriefedName } from "@/components/debrief/class-players";
import { ClassDebriefHeader } from "@/components/debrief/class-debrief-header";
import { RevealCard } from "@/components/games/reveal-card";
import { useLifeText } from "@/components/life/use-life-text";
import { Card } from "@/components/ui/card";
import { NotFoundState } from "@/components/ui/not-found-state";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { useClassLifeDebrief } from "@/lib/client/results/life-debrief-queries";
import type { GameResource } from "@/lib/contract/games";
import type { ClassLifeDebriefResource } from "@/lib/contract/life-debrief";
import { ClassChangesCard } from "./changes-card";
import { FeesCard } from "./fees-card";
import { SaverTable, useSaverColumns } from "./saver-table";
import { MixCard, SpreadCard } from "./spread-cards";
import { WorldsCard } from "./worlds-card";

const SIDE_BY_SIDE = "grid gap-4 empty:hidden lg:auto-cols-fr lg:grid-flow-col";

function Questions({ debrief }: { debrief: ClassLifeDebriefResource }): ReactNode {
  const { twins, changes, worlds } = debrief;
  const t = useTranslations("saving.questions");
  const questions = [
    t("spread"),
    t(twins ? "fees" : "reserve"),
    t(changes.playerCount > 0 ? "changes" : "noChanges"),
    t(worlds ? "luck" : "future"),
  ];
  return (
    <Card title={t("title")}>
      <ol className="flex list-decimal flex-col gap-2 pl-7 marker:font-semibold marker:text-accent lg:text-xl">
        {questions.map((question) => (
          <li key={question}>{question}</li>
        ))}
      </ol>
    </Card>
  );
}

function Cards(props: { debrief: ClassLifeDebriefResource; game: GameResource }): ReactNode {
  const { debrief, game } = props;
  const { debriefedCount: debriefed, playerCount, players } = debrief;
  const t = useTranslations();
  return (
    <>
      <ClassDebriefHeader
        game={game}
        when={useLifeText(debrief.currency).age(debrief.monthCount)}
        columns={useSaverColumns(debrief)}
        rows={players}
      />
      <Notice quiet>{!game.clock.ended && t("saving.soFar")}</Notice>
      <Notice quiet>
        {debriefed < playerCount && t("debrief.class.findings.sample", { debriefed, playerCount })}
      </Notice>
      <div className="flex flex-col gap-4 xl:text-base">
        <div className={SIDE_BY_SIDE}>
          <SpreadCard debrief={debrief} />
          <MixCard debrief={debrief} ownPortfolioId={game.portfolioId} />
        </div>
        <div className={SIDE_BY_SIDE}>
          <FeesCard debrief={debrief} whose="class" />
          <ClassChangesCard
            debrief={debrief}
            nameOf={(row) => <DebriefedName row={row} gameId={game.id} />}
          />
        </div>
        <WorldsCard debrief={debrief} />
        <Questions debrief={debrief} />
      </div>
      {players.length > 0 && <SaverTable debrief={debrief} />}
      {!debrief.worlds?.era && <RevealCard game={game} />}
    </>
  );
}

export function ClassLifeDebrief({ game }: { game: GameResource }): ReactNode {
  return (
    <QueryState query={useClassLifeDebrief(game)} notFound={<NotFoundState />}>
      {(debrief) => <Cards debrief={debrief} game={game} />}
    </QueryState>
  );
}
