"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { AppointButton } from "@/components/games/appoint-button";
import { PhaseBadge } from "@/components/games/phase-badge";
import { gamePath } from "@/components/games/use-enter-game";
import { useGameSummary } from "@/components/games/use-game-summary";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { EmptyState } from "@/components/ui/empty-state";
import { Checkbox } from "@/components/ui/field";
import { PagedList } from "@/components/ui/paged-list";
import { SearchInput } from "@/components/ui/search-input";
import { ADMIN_PAGE_SIZE } from "@/lib/client/account/admin-queries";
import { contractQuery, SAME_EACH_DAY } from "@/lib/client/api/contract-query";
import { useUrlState, withoutBlanks } from "@/lib/client/browser/use-url-state";
import { phaseOf } from "@/lib/client/games/game-phase";
import { listGamesContract, type GameResource } from "@/lib/contract/games";

const NO_FILTERS = { q: "", hostless: "" };
const DEFAULTS = { ...NO_FILTERS, sort: "createdAt,desc", page: "0" };

function useColumns(): Column<GameResource>[] {
  const t = useTranslations();
  const summaryOf = useGameSummary();
  return [
    {
      id: "name",
      file: [
        { header: t("games.name"), text: (game) => game.name },
        { header: t("games.members.HOST"), text: (game) => game.hostId ?? "" },
        { header: t("games.members.title"), text: (game) => String(game.playerCount) },
      ],
      header: t("games.name"),
      sortField: "name",
      grow: true,
      cell: (game) => (
        <GameLink href={gamePath(game.id)} className="group block py-1">
          <span className="block font-medium wrap-anywhere group-hover:text-accent">
            {game.name}
          </span>{" "}
          <span className="block text-xs wrap-anywhere text-muted">{summaryOf(game)}</span>
        </GameLink>
      ),
    },
    {
      id: "prices",
      header: t("games.prices"),
      from: "md",
      cell: ({ feed }) => t(`games.new.${feed}`),
    },
    {
      id: "status",
      file: {
        text: (game) => t(game.hostless ? "games.hostless" : `games.phase.${phaseOf(game)}`),
      },
      header: t("admin.users.status"),
      from: "sm",
      cell: (game) =>
        game.hostless ? (
          <Badge tone="warn">{t("games.hostless")}</Badge>
        ) : (
          <PhaseBadge always game={game} />
        ),
    },
    {
      id: "actions",
      header: <span className="sr-only">{t("admin.users.actions")}</span>,
      numeric: true,
      cell: (game) => <AppointButton game={game} as="HOST" />,
    },
  ];
}

export function GamesTab(): ReactNode {
  const t = useTranslations();
  const [state, setState] = useUrlState(DEFAULTS, listGamesContract.query);
  const hostless = state.hostless === "true" ? "true" : undefined;
  const query = useQuery({
    ...contractQuery(
      listGamesContract,
      { query: { ...withoutBlanks(state), scope: "ALL", hostless, size: ADMIN_PAGE_SIZE } },
      SAME_EACH_DAY,
    ),
    placeholderData: keepPreviousData,
  });
  const columns = useColumns();
  const empty =
    state.q || hostless ? (
      <EmptyState title={t("admin.games.noMatch")}>
        <Button onClick={() => setState(NO_FILTERS)}>{t("common.clearFilters")}</Button>
      </EmptyState>
    ) : (
      <EmptyState title={t("admin.games.empty")} text={t("admin.games.emptyText")} />
    );
  return (
    <Card flush title={t("admin.games.title")} description={t("admin.games.text")}>
      <div role="search" className="grid items-center gap-x-4 gap-y-2 px-4 pb-3 sm:grid-cols-2">
        <SearchInput
          label={t("admin.games.search")}
          value={state.q}
          onChange={(q) => setState({ q })}
        />
        <Checkbox
          label={t("admin.games.onlyHostless")}
          checked={hostless !== undefined}
          onChange={({ target }) => setState({ hostless: target.checked ? "true" : "" })}
        />
      </div>
      <PagedList query={query} empty={empty} onPage={(page) => setState({ page })}>
        {(games, download) => (
          <DataTable
            label={t("admin.games.title")}
            columns={columns}
            rows={games}
            download={download}
            rowKey={({ id }) => id}
            sort={state.sort}
            onSort={(sort) => setState({ sort })}
          />
        )}
      </PagedList>
    </Card>
  );
}
