"use client";

import clsx from "clsx";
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
import { Segmented } from "@/components/ui/segmented";
import { hasLink } from "@/lib/client/api/links";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { useGame } from "@/lib/client/games/game-queries";
import { useTeam } from "@/lib/client/team-room/room-queries";
import type { GameResource } from "@/lib/contract/games";
import type { TeamResource } from "@/lib/contract/teams";
import { ContributionsCard } from "./contributions-card";
import { ThreadCard } from "./thread-card";

const PARTS = ["proposals", "thread", "members"] as const;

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
        {hasLink(team, "portfolio") && (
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

/** A wide screen has room for all. A narrow one shows the chosen one, so that no long list buries the others. */
function Parts({ team, game }: RoomProps): ReactNode {
  const t = useTranslations("room.parts");
  const hasVotes = game.teamDecision === "MAJORITY";
  const parts = PARTS.filter((name) => hasVotes || name !== "proposals");
  const [{ part }, change] = useUrlState({ part: "" });
  const chosen = parts.find((name) => name === part) ?? (hasVotes ? "proposals" : "thread");
  const shownAs = (name: (typeof PARTS)[number]): string =>
    clsx("min-w-0", name !== chosen && "max-lg:hidden");
  return (
    <>
      <Segmented
        label={t("label")}
        className="lg:hidden"
        options={parts.map((value) => ({ value, label: t(value) }))}
        value={chosen}
        onChange={(name) => change({ part: name })}
      />
      <div className="grid-cols-[7fr_5fr] items-start gap-4 lg:grid">
        <div className="flex min-w-0 flex-col gap-4">
          {hasVotes && (
            <div className={shownAs("proposals")}>
              <ProposalList portfolioId={team.portfolioId} />
            </div>
          )}
          <div className={shownAs("members")}>
            <ContributionsCard teamId={team.id} game={game} />
          </div>
        </div>
        <div className={shownAs("thread")}>
          <ThreadCard teamId={team.id} game={game} />
        </div>
      </div>
    </>
  );
}

function Room({ team, game }: RoomProps): ReactNode {
  const t = useTranslations("room");
  return (
    <>
      <Header team={team} game={game} />
      {hasLink(team, "messages") ? <Parts team={team} game={game} /> : <Card>{t("closed")}</Card>}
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
  const query = useTeam(id);
  return (
    <QueryState query={query} notFound={<NotFoundState />}>
      {(team) => <RoomInGame team={team} />}
    </QueryState>
  );
}
