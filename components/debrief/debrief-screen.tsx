"use client";

import { useQuery } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PlayerScoreCards } from "@/components/forecasts/lazy-scores";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { RevealCard } from "@/components/games/reveal-card";
import { useHindsightGate } from "@/components/hindsight/hindsight-gate";
import { PlayerSourcesCard, WorldCards } from "@/components/hindsight/lazy-cards";
import { TeamWording } from "@/components/leaderboard/team-wording";
import { PlayerLifeDebrief } from "@/components/life-debrief/lazy-debriefs";
import { TurnedDownCard } from "@/components/team-room/lazy-cards";
import { Card } from "@/components/ui/card";
import { Figure } from "@/components/ui/figures";
import { NotFoundState } from "@/components/ui/not-found-state";
import { QueryState } from "@/components/ui/query-state";
import { Term } from "@/components/ui/term";
import { pushedQuery } from "@/lib/client/api/contract-query";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import { useGame } from "@/lib/client/games/game-queries";
import { useDebrief } from "@/lib/client/results/debrief-queries";
import type { DebriefResource } from "@/lib/contract/debrief";
import type { GameResource } from "@/lib/contract/games";
import { getPortfolioContract, type PortfolioResource } from "@/lib/contract/portfolios";
import { ComparisonCard } from "./comparison-card";
import { DebriefHeader } from "./debrief-header";
import { DecisionSummary } from "./decision";
import { LuckCard } from "./luck-card";
import { SentencesCard } from "./sentences-card";
import { useBenchmarkName } from "./use-benchmark-name";

interface DebriefProps {
  debrief: DebriefResource;
  game: GameResource;
}

function Findings({ debrief, game }: DebriefProps): ReactNode {
  const t = useTranslations("debrief");
  const format = useFormat();
  const values = {
    period: game.period,
    name: useBenchmarkName(debrief.benchmark),
    own: format.percent(debrief.returnPercent, SIGNED),
    benchmark: format.percent(debrief.benchmark?.returnPercent ?? "0", SIGNED),
    untouched: format.percent(debrief.untouchedPercent, SIGNED),
    beaten: format.percent(debrief.luck?.percentile ?? "0", {
      minimumFractionDigits: 0,
      maximumFractionDigits: 1,
    }),
    outcomes: debrief.luck?.outcomeCount ?? 0,
    drawdown: format.percent(debrief.maxDrawdownPercent),
    fees: format.money(debrief.fees, debrief.currency),
    instruments: debrief.instrumentCount,
  };
  const shown = debrief.findings.map((finding) => t(`findings.${finding}`, values));
  const count = debrief.uncopiedTradeCount;
  if (count > 0) shown.push(t(debrief.luck ? "uncopied.some" : "uncopied.all", { count }));
  return <SentencesCard shown={shown} notShown={t("limits")} />;
}

function Costs({ debrief }: { debrief: DebriefResource }): ReactNode {
  const t = useTranslations("debrief");
  const format = useFormat();
  return (
    <Card title={t("costs")}>
      <dl className="grid grid-cols-2 gap-4 sm:grid-cols-4">
        <Figure label={<Term name="drawdown" />}>
          {format.percent(debrief.maxDrawdownPercent)}
        </Figure>
        <Figure label={<Term name="turnover" />}>{format.percent(debrief.turnoverPercent)}</Figure>
        <Figure label={t("fees")}>{format.money(debrief.fees, debrief.currency)}</Figure>
        <Figure label={t("trades")}>{format.number(debrief.tradeCount)}</Figure>
      </dl>
    </Card>
  );
}

function Decisions(props: { debrief: DebriefResource; showsHindsight: boolean }): ReactNode {
  const { debrief, showsHindsight } = props;
  const t = useTranslations("debrief.decisions");
  return (["best", "worst"] as const).map((side) => (
    <Card key={side} title={t(side)} description={t(`${side}Text`)}>
      {debrief[side].length === 0 && <p className="text-muted">{t("none")}</p>}
      <ol className="divide-y">
        {debrief[side].map((decision) => (
          <li key={decision.transactionId} className="py-3 first:pt-0 last:pb-0">
            <DecisionSummary
              decision={decision}
              currency={debrief.currency}
              showsHindsight={showsHindsight}
            />
          </li>
        ))}
      </ol>
    </Card>
  ));
}

function Debrief({ debrief, game }: DebriefProps): ReactNode {
  const format = useFormat();
  const { shows, gate } = useHindsightGate(game);
  const decided = [...debrief.best, ...debrief.worst].map(({ ticker }) => ticker);
  const span = `${format.moment(debrief.openDate)} – ${format.moment(debrief.date)}`;
  return (
    <>
      <DebriefHeader player={debrief} game={game} span={span} />
      {gate}
      {shows && <PlayerSourcesCard debrief={debrief} />}
      <Findings debrief={debrief} game={game} />
      <div className="grid gap-4 lg:auto-cols-fr lg:grid-flow-col print:auto-cols-fr print:grid-flow-col">
        {debrief.luck && <LuckCard luck={debrief.luck} returnPercent={debrief.returnPercent} />}
        <ComparisonCard debrief={debrief} period={game.period} />
      </div>
      <Costs debrief={debrief} />
      {debrief.tradeCount > 0 && (
        <div className="grid gap-4 md:grid-cols-2 print:grid-cols-2">
          <Decisions debrief={debrief} showsHindsight={shows} />
        </div>
      )}
      {game.teamDecision === "MAJORITY" && <TurnedDownCard id={debrief.portfolioId} game={game} />}
      {/* It is the same for all, and would double each pupil's sheets. */}
      <div className="flex flex-col gap-4 empty:hidden print:hidden">
        {shows && <WorldCards game={game} first={decided} />}
        <RevealCard game={game} />
      </div>
    </>
  );
}

function DebriefInGame({ id, game }: { id: string; game: GameResource }): ReactNode {
  return (
    <QueryState query={useDebrief(id, game)} notFound={<NotFoundState />}>
      {(debrief) => <Debrief debrief={debrief} game={game} />}
    </QueryState>
  );
}

function DebriefOfPortfolio({ portfolio }: { portfolio: PortfolioResource }): ReactNode {
  const { id, gameId } = portfolio;
  return (
    <QueryState query={useGame(gameId)} notFound={<NotFoundState />}>
      {(game) => (
        <TeamWording game={game}>
          {game.income === null ? (
            <DebriefInGame id={id} game={game} />
          ) : (
            <PlayerLifeDebrief id={id} game={game} />
          )}
          {game.forecastCount > 0 && <PlayerScoreCards game={game} owner={portfolio} />}
        </TeamWording>
      )}
    </QueryState>
  );
}

function DebriefById({ id }: { id: string }): ReactNode {
  const query = useQuery(pushedQuery(getPortfolioContract, { params: { id } }));
  return (
    <QueryState query={query} notFound={<NotFoundState />}>
      {(portfolio) => <DebriefOfPortfolio portfolio={portfolio} />}
    </QueryState>
  );
}

export function DebriefScreen({ id }: { id: string }): ReactNode {
  return <MembersOnly>{() => <DebriefById id={id} />}</MembersOnly>;
}
