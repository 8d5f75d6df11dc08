"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ClassScoreCards } from "@/components/forecasts/lazy-scores";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { RevealCard } from "@/components/games/reveal-card";
import { useHindsightGate } from "@/components/hindsight/hindsight-gate";
import { ClassSourcesCards, WorldCards } from "@/components/hindsight/lazy-cards";
import { isClub, TeamWording } from "@/components/leaderboard/team-wording";
import { ClassLifeDebrief } from "@/components/life-debrief/lazy-debriefs";
import { GameSectionSelect } from "@/components/sections/game-section-select";
import { NotFoundState } from "@/components/ui/not-found-state";
import { QueryState } from "@/components/ui/query-state";
import { useFormat } from "@/lib/client/browser/format";
import { useGame } from "@/lib/client/games/game-queries";
import { useClassDebrief } from "@/lib/client/results/debrief-queries";
import type { ClassDebriefResource } from "@/lib/contract/debrief";
import type { GameResource } from "@/lib/contract/games";
import { ClassDebriefHeader } from "./class-debrief-header";
import { ClassFindings, ClassLuck, ClassMedians } from "./class-picture";
import { PlayerDecisions, PlayerTable, usePlayerColumns } from "./class-players";
import { ClubDebrief } from "./club-debrief";
import { RiskReturnCard } from "./risk-return-card";

function ClassDebrief(props: { debrief: ClassDebriefResource; game: GameResource }): ReactNode {
  const { debrief, game } = props;
  const t = useTranslations("debrief");
  const format = useFormat();
  const { shows, gate } = useHindsightGate(game);
  const when = t(game.clock.ended ? "class.ended" : "class.soFar", {
    date: format.moment(debrief.date),
  });
  return (
    <>
      <ClassDebriefHeader
        game={game}
        when={when}
        columns={usePlayerColumns(props)}
        rows={debrief.players}
      />
      {gate}
      {shows && <ClassSourcesCards game={game} />}
      <ClassFindings {...props} />
      <div className="grid gap-4 empty:hidden lg:auto-cols-fr lg:grid-flow-col print:auto-cols-fr print:grid-flow-col">
        <ClassLuck debrief={debrief} />
        <ClassMedians debrief={debrief} period={game.period} />
      </div>
      <RiskReturnCard debrief={debrief} ownPortfolioId={game.portfolioId} />
      {debrief.players.length > 0 && <PlayerTable {...props} />}
      {shows && <WorldCards game={game} />}
      <PlayerDecisions {...props} showsHindsight={shows} />
      <RevealCard game={game} />
    </>
  );
}

function ClassDebriefOfGame({ game }: { game: GameResource }): ReactNode {
  return (
    <QueryState query={useClassDebrief(game)} notFound={<NotFoundState />}>
      {(debrief) => <ClassDebrief debrief={debrief} game={game} />}
    </QueryState>
  );
}

function ClassDebriefById({ id }: { id: string }): ReactNode {
  return (
    <QueryState query={useGame(id)} notFound={<NotFoundState />}>
      {(game) => {
        const Debrief = game.income === null ? ClassDebriefOfGame : ClassLifeDebrief;
        const debrief = (
          <TeamWording game={game}>
            {/* Outside the debrief, so that it keeps the focus while another section's is read. */}
            <div className="flex empty:hidden print:hidden">
              <GameSectionSelect game={game} />
            </div>
            <Debrief game={game} />
            {game.forecastCount > 0 && <ClassScoreCards game={game} />}
          </TeamWording>
        );
        return isClub(game) ? <ClubDebrief game={game}>{debrief}</ClubDebrief> : debrief;
      }}
    </QueryState>
  );
}

export function ClassDebriefScreen({ id }: { id: string }): ReactNode {
  return <MembersOnly>{() => <ClassDebriefById id={id} />}</MembersOnly>;
}
