"use client";

import type { ReactNode } from "react";
import { ActivityCard } from "@/components/activity/activity-card";
import { InGame } from "@/components/frame/in-game";
import { NoTeam } from "@/components/lineup/lazy-no-team";
import { OwnTeamCard } from "@/components/lineup/lazy-own-team";
import { placeOfOffer } from "@/components/practice/place-of-offer";
import { PracticeCard } from "@/components/practice/practice-card";
import { lazyPart } from "@/components/ui/lazy-part";
import { SkeletonRows } from "@/components/ui/skeleton";
import { WatchlistCard } from "@/components/watchlist/watchlist-card";
import { useSession } from "@/lib/client/account/session";
import { hasLink } from "@/lib/client/api/links";
import { useGameId } from "@/lib/client/games/current-game";
import { useGame } from "@/lib/client/games/game-queries";
import type { GameResource } from "@/lib/contract/games";
import { MarketOverview } from "./market-overview";
import { MemberWelcome } from "./member-welcome";
import { Movers } from "./movers";
import { VisitorWelcome } from "./visitor-welcome";

const HomeNews = lazyPart(async () => (await import("@/components/news/home-news")).HomeNews);
const DueCard = lazyPart(async () => (await import("@/components/coursework/due-card")).DueCard);
const LifeScreen = lazyPart(
  async () => (await import("@/components/life/life-screen")).LifeScreen,
  <SkeletonRows />,
);

function SaverHome({ game }: { game: GameResource }): ReactNode {
  const { portfolioId, teamId } = game;
  if (!portfolioId) return <NoTeam page game={game} />;
  return (
    <>
      {/* A plan that was half typed for one team must not follow a player to the next. */}
      <LifeScreen key={teamId} game={game} portfolioId={portfolioId} />
      {game.teamFormation === "PLAYERS" && teamId && (
        <OwnTeamCard atFirst game={game} teamId={teamId} />
      )}
    </>
  );
}

export function HomeScreen(): ReactNode {
  const { user } = useSession();
  const current = useGame(useGameId()).data;
  return (
    <>
      {!user && <VisitorWelcome />}
      {current && hasLink(current, "assignments") && !hasLink(current, "members") && (
        <DueCard gameId={current.id} />
      )}
      <InGame>
        {(game) =>
          game.income !== null && game.plays ? (
            <SaverHome game={game} />
          ) : (
            <>
              {user && <MemberWelcome user={user} game={game} />}
              {hasLink(game, "news") && <HomeNews game={game} />}
              {user && <WatchlistCard />}
              <MarketOverview game={game} />
              <div className="grid grid-cols-1 gap-4 md:grid-cols-2">
                <Movers game={game} side="risers" />
                <Movers game={game} side="fallers" />
              </div>
              {user && <ActivityCard gameId={game.id} />}
              {user && placeOfOffer(game) === "foot" && <PracticeCard />}
            </>
          )
        }
      </InGame>
    </>
  );
}
