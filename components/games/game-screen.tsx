"use client";

import { useQuery } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActivityCard } from "@/components/activity/activity-card";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { LeaderboardCard } from "@/components/leaderboard/leaderboard-card";
import { NoTeam } from "@/components/lineup/lazy-no-team";
import { OwnTeamCard } from "@/components/lineup/lazy-own-team";
import { Card } from "@/components/ui/card";
import { lazyPart } from "@/components/ui/lazy-part";
import { NotFoundState } from "@/components/ui/not-found-state";
import { QueryState } from "@/components/ui/query-state";
import { isRefusal } from "@/lib/client/api/api";
import { hasLink } from "@/lib/client/api/links";
import { useGameId } from "@/lib/client/games/current-game";
import { gameQuery } from "@/lib/client/games/game-queries";
import type { GameResource } from "@/lib/contract/games";
import { SECOND_MS } from "@/lib/domain/time/time";
import { ClockCard } from "./clock-card";
import { FormerMembersCard } from "./former-members-card";
import { GameHeader } from "./game-header";
import { HostsCard } from "./hosts-card";
import { InviteCard } from "./invite-card";
import { ManageCard } from "./manage-card";
import { RevealCard } from "./reveal-card";
import { RulesCard } from "./rules-card";

const AnnouncementsCard = lazyPart(
  async () => (await import("@/components/announcements/announcements-card")).AnnouncementsCard,
);

const ForecastsCard = lazyPart(
  async () => (await import("@/components/forecasts/forecasts-card")).ForecastsCard,
);

const MembersCard = lazyPart(async () => (await import("./members-card")).MembersCard);

const TeamsCard = lazyPart(async () => (await import("@/components/lineup/teams-card")).TeamsCard);

/** The stream follows only the current game, which this one need not be. */
const REFRESH_MS = 5 * SECOND_MS;

function TeamCards({ game }: { game: GameResource }): ReactNode {
  const { teamId } = game;
  if (hasLink(game, "members")) return <TeamsCard game={game} />;
  if (teamId)
    return game.teamFormation === "PLAYERS" && <OwnTeamCard game={game} teamId={teamId} />;
  return (
    game.plays && (
      <Card>
        <NoTeam game={game} />
      </Card>
    )
  );
}

function GameDetails({ game }: { game: GameResource }): ReactNode {
  const teams = game.teamSize !== null && <TeamCards game={game} />;
  // A host invites the players before there is anybody to put into teams.
  const teamsLead = !hasLink(game, "members");
  return (
    <>
      <GameHeader game={game} />
      <div className="grid items-start gap-4 lg:grid-cols-[1fr_26rem]">
        <div className="flex min-w-0 flex-col gap-4">
          {teamsLead && teams}
          <LeaderboardCard game={game} />
          <RevealCard game={game} />
          <InviteCard game={game} />
          {!teamsLead && teams}
          {hasLink(game, "members") && <MembersCard game={game} />}
          {hasLink(game, "readmit") && <FormerMembersCard game={game} />}
          <ActivityCard gameId={game.id} />
        </div>
        <div className="flex min-w-0 flex-col gap-4">
          <ClockCard game={game} />
          {(game.announcementCount > 0 || hasLink(game, "edit")) && (
            <AnnouncementsCard game={game} />
          )}
          {(game.forecastCount > 0 || hasLink(game, "ask")) && <ForecastsCard game={game} />}
          <ManageCard game={game} />
          {hasLink(game, "hosts") && <HostsCard game={game} />}
          <RulesCard game={game} />
        </div>
      </div>
    </>
  );
}

function GameById({ id }: { id: string }): ReactNode {
  const t = useTranslations("games");
  const isCurrent = useGameId() === id;
  const query = useQuery({
    ...gameQuery(id),
    refetchInterval: ({ state }) => !isCurrent && !isRefusal(state.error, 404) && REFRESH_MS,
  });
  const back = { href: "/games", label: t("list.title") };
  const missing = query.data ? "gone" : "notFound";
  return (
    <QueryState
      query={query}
      notFound={<NotFoundState title={t(missing)} text={t(`${missing}Text`)} back={back} />}
    >
      {(game) => <GameDetails key={game.id} game={game} />}
    </QueryState>
  );
}

export function GameScreen({ id }: { id: string }): ReactNode {
  return <MembersOnly>{() => <GameById id={id} />}</MembersOnly>;
}
