"use client";

import { Trophy } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { SourceBadge } from "@/components/frame/source-badge";
import { NameAndTicker } from "@/components/markets/instrument-cells";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { EmptyState } from "@/components/ui/empty-state";
import { Pagination } from "@/components/ui/pagination";
import { QueryState } from "@/components/ui/query-state";
import { pathInGame } from "@/lib/client/current-game";
import { useFormat } from "@/lib/client/format";
import { useGames } from "@/lib/client/game-queries";
import { useGameName } from "@/lib/client/use-game-name";
import { useUrlState } from "@/lib/client/use-url-state";
import { listGamesContract, type GameResource } from "@/lib/contract/games";
import { gamePath } from "./use-enter-game";
import { useGameSummary } from "./use-game-summary";

const DEFAULTS = { sort: "createdAt,desc", page: "0" };

function GameClock({ game: { clock, startDate } }: { game: GameResource }): ReactNode {
  const t = useTranslations("games");
  const format = useFormat();
  if (clock.ended) return <Badge>{t("ended")}</Badge>;
  return startDate ? format.moment(clock.date) : t("realTime");
}

function useColumns(): Column<GameResource>[] {
  const t = useTranslations("games");
  const nameOf = useGameName();
  const summaryOf = useGameSummary();
  return [
    {
      id: "name",
      header: t("name"),
      sortField: "name",
      grow: true,
      cell: (game) => (
        <>
          <GameLink href={gamePath(game.id)} className="group block">
            <NameAndTicker name={nameOf(game)} detail={summaryOf(game)} />
          </GameLink>
          <div className="my-1 flex flex-wrap items-center gap-x-2 gap-y-1 text-xs text-muted sm:hidden">
            <SourceBadge game={game} /> <GameClock game={game} />
          </div>
        </>
      ),
    },
    {
      id: "feed",
      header: t("prices"),
      from: "sm",
      cell: (game) => <SourceBadge game={game} />,
    },
    {
      id: "clock",
      header: t("clock.title"),
      from: "sm",
      cell: (game) => <GameClock game={game} />,
    },
    {
      id: "play",
      header: <span className="sr-only">{t("play")}</span>,
      numeric: true,
      cell: (game) => {
        const { id, portfolioId, clock } = game;
        const action = t(portfolioId ? (clock.ended ? "view" : "play") : "join.submit");
        const href = portfolioId ? pathInGame(clock.ended ? "/portfolio" : "/", id) : gamePath(id);
        return (
          <ButtonLink
            size="sm"
            prefetch={false}
            aria-label={`${action}: ${nameOf(game)}`}
            href={href}
          >
            {action}
          </ButtonLink>
        );
      },
    },
  ];
}

export function GameList(): ReactNode {
  const t = useTranslations("games.list");
  const [state, setState] = useUrlState(DEFAULTS, listGamesContract.query);
  const columns = useColumns();
  return (
    <Card flush title={t("title")}>
      <QueryState query={useGames(state)}>
        {({ content, page }) => (
          <>
            <DataTable
              label={t("title")}
              columns={columns}
              rows={content}
              rowKey={({ id }) => id}
              sort={state.sort}
              onSort={(sort) => setState({ sort })}
            />
            {/* Everybody is in the open game. */}
            {page.totalElements <= 1 && (
              <div className="border-t">
                <EmptyState icon={Trophy} title={t("empty")} text={t("emptyText")} />
              </div>
            )}
            <Pagination page={page} onPage={(number) => setState({ page: number })} />
          </>
        )}
      </QueryState>
    </Card>
  );
}
