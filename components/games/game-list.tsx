"use client";

import { Trophy } from "lucide-react";
import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { SourceBadge } from "@/components/frame/source-badge";
import { NameAndTicker } from "@/components/markets/instrument-cells";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { downloadOf } from "@/components/ui/download-link";
import { EmptyState } from "@/components/ui/empty-state";
import { Pagination } from "@/components/ui/pagination";
import { QueryState } from "@/components/ui/query-state";
import { Segmented } from "@/components/ui/segmented";
import { useSession } from "@/lib/client/account/session";
import { hasLink } from "@/lib/client/api/links";
import { useFormat } from "@/lib/client/browser/format";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { pathInGame } from "@/lib/client/games/current-game";
import { isTradingPaused, phaseOf } from "@/lib/client/games/game-phase";
import { useGames } from "@/lib/client/games/game-queries";
import { useGameName } from "@/lib/client/games/use-game-name";
import { priceSourceOf } from "@/lib/contract/feed-kind";
import { listGamesContract, OPEN_GAME_ID, type GameResource } from "@/lib/contract/games";
import { JoinButton } from "./join-button";
import { PhaseBadge } from "./phase-badge";
import { gamePath } from "./use-enter-game";
import { useGameSummary } from "./use-game-summary";

const DEFAULTS = { sort: "createdAt,desc", page: "0", scope: "MINE" };
const SCOPES = ["MINE", "PUBLIC"];

function GameClock({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("games");
  const format = useFormat();
  const phase = phaseOf(game);
  if (phase === "ended" || phase === "notBegun" || isTradingPaused(game))
    return <PhaseBadge game={game} />;
  return game.feed === "REPLAY" ? format.moment(game.clock.date) : t("today");
}

function GameAction({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations("games");
  const nameOf = useGameName();
  const { id, plays, clock } = game;
  const hosts = hasLink(game, "members");
  if (hasLink(game, "join") && !hosts) return <JoinButton size="sm" game={game} />;
  if (!plays && !(hosts && clock.ended)) return null;
  const action = t(clock.ended ? "view" : "play");
  return (
    <ButtonLink
      size="sm"
      prefetch={false}
      aria-label={`${action}: ${nameOf(game)}`}
      href={pathInGame(clock.ended ? `${gamePath(id)}/debrief` : "/", id)}
    >
      {action}
    </ButtonLink>
  );
}

function useColumns(): Column<GameResource>[] {
  const t = useTranslations("games");
  const nameOf = useGameName();
  const words = useTranslations();
  const summaryOf = useGameSummary();
  return [
    {
      id: "name",
      file: [
        { header: t("name"), text: nameOf },
        { header: words("ticket.details"), text: summaryOf },
      ],
      header: t("name"),
      sortField: "name",
      grow: true,
      cell: (game) => (
        <>
          <Link
            prefetch={false}
            href={pathInGame(gamePath(game.id), game.id)}
            className="group block"
          >
            <NameAndTicker name={nameOf(game)} detail={summaryOf(game)} />
          </Link>
          <div className="my-1 flex flex-wrap items-center gap-x-2 gap-y-1 text-xs text-muted sm:hidden">
            <SourceBadge game={game} /> <GameClock game={game} />
          </div>
        </>
      ),
    },
    {
      id: "feed",
      file: { text: (game) => words(`glossary.${priceSourceOf(game)}.term`) },
      header: t("prices"),
      from: "sm",
      cell: (game) => <SourceBadge game={game} />,
    },
    {
      id: "clock",
      file: [
        { header: t("clock.title"), moment: (game) => game.clock.date },
        { header: words("admin.users.status"), text: (game) => t(`phase.${phaseOf(game)}`) },
      ],
      header: t("clock.title"),
      from: "sm",
      cell: (game) => <GameClock game={game} />,
    },
    {
      id: "play",
      header: <span className="sr-only">{t("play")}</span>,
      numeric: true,
      cell: (game) => <GameAction game={game} />,
    },
  ];
}

export function GameList(): ReactNode {
  const t = useTranslations("games.list");
  const [state, setState] = useUrlState(DEFAULTS, listGamesContract.query);
  const columns = useColumns();
  const isPupil = useSession().user?.pupil;
  const isPublic = state.scope === "PUBLIC";
  const title = t(isPublic ? "public" : "title");
  const empty = isPublic ? "noPublic" : "empty";
  const scopes = (
    <Segmented
      size="sm"
      label={t("scope")}
      options={SCOPES.map((value) => ({ value, label: t(value) }))}
      value={state.scope}
      onChange={(scope) => setState({ scope })}
    />
  );
  return (
    <Card flush title={title} action={!isPupil && scopes}>
      <QueryState query={useGames({ ...state, scope: isPublic ? "PUBLIC" : "MINE" })}>
        {({ content, page, links }) => (
          <>
            {content.length > 0 && (
              <DataTable
                label={title}
                columns={columns}
                rows={content}
                download={downloadOf({ links })}
                rowKey={({ id }) => id}
                sort={state.sort}
                onSort={(sort) => setState({ sort })}
              />
            )}
            {page.totalElements === content.length &&
              content.every(({ id }) => id === OPEN_GAME_ID) && (
                <div className="border-t">
                  <EmptyState
                    icon={Trophy}
                    title={t(empty)}
                    text={t(isPupil ? "emptyPupilText" : "emptyText")}
                  />
                </div>
              )}
            <Pagination page={page} onPage={(number) => setState({ page: number })} />
          </>
        )}
      </QueryState>
    </Card>
  );
}
