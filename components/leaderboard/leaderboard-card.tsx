"use client";

import { Trophy } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameSectionSelect } from "@/components/sections/game-section-select";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { lazyPart } from "@/components/ui/lazy-part";
import { Pagination } from "@/components/ui/pagination";
import { QueryState } from "@/components/ui/query-state";
import { SkeletonRows } from "@/components/ui/skeleton";
import { hasLink } from "@/lib/client/api/links";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { useGameSection } from "@/lib/client/games/use-game-section";
import { useLeaderboard } from "@/lib/client/results/leaderboard-queries";
import type { GameResource } from "@/lib/contract/games";
import { getLeaderboardContract } from "@/lib/contract/leaderboard";
import { MIN_RETURNS_FOR_SHARPE } from "@/lib/domain/results/returns";
import { placesGained } from "./board-lines";
import { LeaderboardTable } from "./leaderboard-table";
import { isClub, TeamWording } from "./team-wording";

const LifeSummary = lazyPart(async () => (await import("./life-summary")).LifeSummary);

const GameDownloads = lazyPart(async () => (await import("./game-downloads")).GameDownloads);

const PAGE_SIZE = 10;

function Leaderboard({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("leaderboard");
  // Under a name of its own, as other lists on the page have pages too.
  const [state, setState] = useUrlState({ ranks: "0" });
  const page = getLeaderboardContract.query.shape.page.safeParse(state.ranks).data ?? 0;
  const [section] = useGameSection(game);
  const query = useLeaderboard(game, { page: String(page), size: PAGE_SIZE, section });
  const seconds = query.data?.maxAgeSeconds ?? 0;
  const { period, rankBy } = game;
  const rule = [
    isClub(game) ? t("club") : t(`rankedBy.${rankBy}`, { days: MIN_RETURNS_FOR_SHARPE, period }),
    section && t("inSection", { section }),
    game.rivals && t("rivals"),
    query.data?.content.some(placesGained) && t("moves", { period }),
    seconds > 0 && !game.clock.ended && t("age", { seconds }),
  ];
  return (
    <Card
      flush
      title={t("title")}
      description={rule.filter(Boolean).join(" ")}
      action={
        <div className="flex flex-wrap gap-1.5 empty:hidden print:hidden">
          <GameSectionSelect game={game} onChange={() => setState({ ranks: "0" })} />
          {hasLink(game, "members") && <GameDownloads game={game} />}
        </div>
      }
    >
      <QueryState
        query={query}
        loading={<SkeletonRows count={Math.min(game.playerCount, PAGE_SIZE) + 1} />}
      >
        {(board) =>
          board.page.totalElements === 0 ? (
            <EmptyState
              icon={Trophy}
              title={t("empty")}
              text={t(section ? "emptySection" : "emptyText")}
            />
          ) : (
            <>
              {board.life && <LifeSummary game={game} life={board.life} />}
              <LeaderboardTable board={board} gameId={game.id} />
              <Pagination page={board.page} onPage={(ranks) => setState({ ranks })} />
            </>
          )
        }
      </QueryState>
    </Card>
  );
}

/** Shows nothing to a caller who may not see the game's players. */
export function LeaderboardCard({ game }: { game: GameResource }): ReactNode {
  return (
    hasLink(game, "leaderboard") && (
      <TeamWording game={game}>
        <Leaderboard key={game.id} game={game} />
      </TeamWording>
    )
  );
}
