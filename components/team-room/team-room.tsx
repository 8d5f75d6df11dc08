"use client";

import { useQuery } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { ProposalList } from "@/components/proposals/lazy-proposals";
import { Badge } from "@/components/ui/badge";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { NotFoundState } from "@/components/ui/not-found-state";
import { PageHeader } from "@/components/ui/page-header";
import { QueryState } from "@/components/ui/query-state";
import { contractQuery, SAME_EACH_DAY } from "@/lib/client/api/contract-query";
import { hasLink } from "@/lib/client/api/links";
import { useGame } from "@/lib/client/games/game-queries";
import type { GameResource } from "@/lib/contract/games";
import { getTeamContract, type TeamResource } from "@/lib/contract/teams";
import { ContributionsCard } from "./contributions-card";
import { ThreadCard } from "./thread-card";

interface RoomProps {
  team: TeamResource;
  game: GameResource;
}

function Header({ team, game }: RoomProps): ReactNode {
  const t = useTranslations("room");
  const isOwn = game.teamId === team.id;
  const hosts = hasLink(game, "contributions");
  return (
    <div className="flex flex-col gap-3">
      <PageHeader title={team.name} description={game.name}>
        {hosts && (
          <GameLink href="/team?view=all" className={buttonClass({})}>
            {t("all")}
          </GameLink>
        )}
        {(isOwn || hosts) && (
          <GameLink
            href={isOwn ? "/portfolio" : `/portfolios/${team.portfolioId}`}
            className={buttonClass({})}
          >
            {t("portfolio")}
          </GameLink>
        )}
      </PageHeader>
      <ul aria-label={t("members")} className="flex flex-wrap gap-1.5">
        {team.members.map(({ userId, fullName }) => (
          <li
            key={userId}
            className="flex items-center gap-1.5 rounded-lg border bg-surface px-2.5 py-1 text-[13px] wrap-anywhere"
          >
            <bdi>{fullName ?? userId}</bdi>
            {userId === team.captainId && <Badge tone="accent">{t("deeds.CAPTAIN")}</Badge>}
          </li>
        ))}
      </ul>
    </div>
  );
}

function Room({ team, game }: RoomProps): ReactNode {
  const t = useTranslations("room");
  const isLetIn = game.teamId === team.id || hasLink(game, "contributions");
  return (
    <>
      <Header team={team} game={game} />
      {isLetIn ? (
        <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[7fr_5fr] lg:grid-rows-[auto_1fr]">
          {game.teamDecision === "MAJORITY" && <ProposalList portfolioId={team.portfolioId} />}
          <div className="lg:col-start-2 lg:row-span-2 lg:row-start-1">
            <ThreadCard teamId={team.id} game={game} />
          </div>
          <ContributionsCard teamId={team.id} game={game} />
        </div>
      ) : (
        <Card>{t("closed")}</Card>
      )}
    </>
  );
}

function RoomInGame({ team }: { team: TeamResource }): ReactNode {
  return (
    <QueryState query={useGame(team.gameId)} notFound={<NotFoundState />}>
      {(game) => <Room key={team.id} team={team} game={game} />}
    </QueryState>
  );
}

export function TeamRoom({ id }: { id: string }): ReactNode {
  const query = useQuery(contractQuery(getTeamContract, { params: { id } }, SAME_EACH_DAY));
  return (
    <QueryState query={query} notFound={<NotFoundState />}>
      {(team) => <RoomInGame team={team} />}
    </QueryState>
  );
}
