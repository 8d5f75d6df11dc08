"use client";

import { useQuery } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { InGame } from "@/components/frame/in-game";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { CorrelationsCard } from "@/components/performance/correlations-card";
import { Breakdowns, PerformanceCard } from "@/components/performance/performance-cards";
import { Holdings } from "@/components/portfolio/holdings";
import { PortfolioSummary } from "@/components/portfolio/portfolio-summary";
import { Records } from "@/components/portfolio/records";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { NotFoundState } from "@/components/ui/not-found-state";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { memberNames } from "@/components/ui/player-name";
import { QueryState } from "@/components/ui/query-state";
import { contractQuery, SAME_EACH_DAY } from "@/lib/client/api/contract-query";
import { hasLink } from "@/lib/client/api/links";
import { useFormat } from "@/lib/client/browser/format";
import { pathInGame } from "@/lib/client/games/current-game";
import { debriefPath } from "@/lib/client/market/page-paths";
import { usePortfolio } from "@/lib/client/trading/portfolio-queries";
import type { GameResource } from "@/lib/contract/games";
import type { PortfolioResource } from "@/lib/contract/portfolios";
import { getTeamContract } from "@/lib/contract/teams";
import { getUserContract } from "@/lib/contract/users";
import { TeamWording } from "./team-wording";

function PlayerDetails({ portfolio }: { portfolio: PortfolioResource }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const { userId, teamId, gameId, closeDate } = portfolio;
  const user = useQuery({
    ...contractQuery(getUserContract, { params: { id: userId } }, SAME_EACH_DAY),
    enabled: teamId === null,
  }).data;
  const team = useQuery({
    ...contractQuery(getTeamContract, { params: { id: teamId ?? "" } }, SAME_EACH_DAY),
    enabled: teamId !== null,
  }).data;
  const name = teamId === null ? (user?.fullName ?? userId) : (team?.name ?? "…");
  return (
    <>
      <PageHeader
        title={t("leaderboard.portfolio.title", { name })}
        description={team ? memberNames({ team }) : !teamId && user?.fullName ? userId : undefined}
      >
        <ButtonLink href={pathInGame(`/games/${gameId}`, gameId)}>
          {t("leaderboard.title")}
        </ButtonLink>
        {hasLink(portfolio, "debrief") && (
          <ButtonLink href={pathInGame(debriefPath(portfolio.id), gameId)}>
            {t("debrief.title")}
          </ButtonLink>
        )}
      </PageHeader>
      <Notice>
        {closeDate && t("portfolio.reset.closed", { date: format.moment(closeDate) })}
      </Notice>
      <Card title={t("portfolio.summary")}>
        <PortfolioSummary portfolio={portfolio} />
      </Card>
      {portfolio.positions.length > 0 ? (
        <Holdings portfolio={portfolio} />
      ) : (
        <Card title={t("portfolio.holdings")}>
          <p className="text-muted">{t("leaderboard.portfolio.onlyCash")}</p>
        </Card>
      )}
      <PerformanceCard portfolio={portfolio} />
      <Breakdowns portfolio={portfolio} />
      <CorrelationsCard portfolio={portfolio} />
      {hasLink(portfolio, "ledger") && <Records portfolio={portfolio} />}
    </>
  );
}

function PlayerInGame({
  game,
  portfolioId,
}: {
  game: GameResource;
  portfolioId: string;
}): ReactNode {
  const t = useTranslations("leaderboard");
  const back = { href: `/games/${game.id}`, label: t("title") };
  return (
    <QueryState
      query={usePortfolio({ ...game, portfolioId })}
      notFound={
        <NotFoundState
          title={t("portfolio.missing")}
          text={t("portfolio.missingText")}
          back={back}
        />
      }
    >
      {(portfolio) => (
        <TeamWording game={game}>
          <PlayerDetails portfolio={portfolio} />
        </TeamWording>
      )}
    </QueryState>
  );
}

/** Another player's portfolio, to be read only. */
export function PlayerScreen({ portfolioId }: { portfolioId: string }): ReactNode {
  return (
    <MembersOnly>
      {() => <InGame>{(game) => <PlayerInGame game={game} portfolioId={portfolioId} />}</InGame>}
    </MembersOnly>
  );
}
