"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { NameAndTicker } from "@/components/markets/instrument-cells";
import { SectionsButton } from "@/components/sections/sections-button";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { EmptyState } from "@/components/ui/empty-state";
import { PagedList } from "@/components/ui/paged-list";
import { contractQuery, SAME_EACH_DAY } from "@/lib/client/api/contract-query";
import { useFormat } from "@/lib/client/browser/format";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { useSections } from "@/lib/client/games/section-queries";
import type { GameResource } from "@/lib/contract/games";
import { listMembersContract, type MemberResource } from "@/lib/contract/members";
import { MemberMenu } from "./member-menu";

const DEFAULTS = { sort: "userId,asc", page: "0" };

export function MembersCard({ game }: { game: GameResource }): ReactNode {
  const { id, currency, blind } = game;
  const t = useTranslations("games.members");
  const words = useTranslations();
  const format = useFormat();
  const [view, setView] = useUrlState(DEFAULTS, listMembersContract.query);
  const query = useQuery({
    ...contractQuery(listMembersContract, { params: { id }, query: view }, SAME_EACH_DAY),
    placeholderData: keepPreviousData,
  });
  const teamColumn: Column<MemberResource> = {
    id: "team",
    file: { text: (row) => row.teamName },
    header: words("lineup.team"),
    from: "sm",
    cell: ({ teamName }) => <span className="block max-w-40 truncate">{teamName}</span>,
  };
  const sectionColumn: Column<MemberResource> = {
    id: "section",
    file: { text: (row) => row.section },
    header: words("sections.section"),
    cell: ({ section }) => <span className="block max-w-16 truncate sm:max-w-40">{section}</span>,
  };
  const hasSections = Boolean(useSections(id)?.length);
  const columns: Column<MemberResource>[] = [
    {
      id: "player",
      file: [
        { header: t("player"), text: (row) => row.fullName ?? row.userId },
        { header: words("auth.username"), text: (row) => row.userId },
      ],
      header: t("player"),
      sortField: "userId",
      grow: true,
      cell: ({ fullName, userId }) => (
        <NameAndTicker name={fullName ?? userId} detail={fullName ? userId : ""} />
      ),
    },
    ...(hasSections ? [sectionColumn] : []),
    ...(game.teamSize === null ? [] : [teamColumn]),
    {
      id: "role",
      file: { text: ({ role }) => t(role === "PLAYER" ? "player" : role) },
      header: t("role"),
      cell: ({ role }) => role !== "PLAYER" && <Badge tone="accent">{t(role)}</Badge>,
    },
    {
      id: "joined",
      file: { moment: (row) => row.joinDate },
      header: t("joined"),
      sortField: "joinDate",
      numeric: true,
      from: "sm",
      cell: ({ joinDate }) => format.moment(joinDate),
    },
    {
      id: "actions",
      header: <span className="sr-only">{t("actions")}</span>,
      numeric: true,
      cell: (member) =>
        currency && (
          <MemberMenu
            member={member}
            currency={currency}
            blind={blind}
            hasTeams={game.teamSize !== null}
          />
        ),
    },
  ];
  return (
    <Card flush title={t("title")} action={<SectionsButton gameId={id} size="sm" />}>
      <PagedList
        query={query}
        empty={<EmptyState title={t("empty")} />}
        onPage={(page) => setView({ page })}
      >
        {(members, download) => (
          <DataTable
            label={t("title")}
            columns={columns}
            rows={members}
            download={download}
            rowKey={({ userId }) => userId}
            sort={view.sort}
            onSort={(sort) => setView({ sort })}
          />
        )}
      </PagedList>
    </Card>
  );
}
