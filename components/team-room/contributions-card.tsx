"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { EmptyState } from "@/components/ui/empty-state";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import { PagedList } from "@/components/ui/paged-list";
import { playerName } from "@/components/ui/player-name";
import { useFormat } from "@/lib/client/browser/format";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { useContributions } from "@/lib/client/team-room/room-queries";
import { listTeamContributionsContract, type Contribution } from "@/lib/contract/contributions";
import type { GameResource } from "@/lib/contract/games";

const DeedsDialog = lazyDialog(async () => (await import("./deeds-dialog")).DeedsDialog);

type Count = Extract<keyof Contribution, `${string}Count` | `votes${string}`>;

interface MemberProps {
  row: Contribution;
  showsTeam: boolean;
  onOpen: (row: Contribution) => void;
}

function Member({ row, showsTeam, onOpen }: MemberProps): ReactNode {
  const t = useTranslations("room.deeds");
  return (
    <div className="wrap-anywhere">
      <button
        type="button"
        aria-haspopup="dialog"
        className="min-h-6 text-left font-medium text-accent hover:underline"
        {...DeedsDialog.prefetch}
        onClick={() => onOpen(row)}
      >
        <bdi>{playerName(row)}</bdi>
      </button>
      <div className="flex flex-wrap items-center gap-x-2 text-xs text-muted">
        {showsTeam && (
          <GameLink href={`/teams/${row.teamId}`} className="py-1 underline hover:text-ink">
            <bdi>{row.teamName}</bdi>
          </GameLink>
        )}
        {row.role !== "MEMBER" && t(row.role)}
      </div>
    </div>
  );
}

function useColumns(hasVotes: boolean, member: Omit<MemberProps, "row">): Column<Contribution>[] {
  const t = useTranslations("room.deeds");
  const format = useFormat();
  const counting = (id: Count, more: Partial<Column<Contribution>>): Column<Contribution> => ({
    id,
    header: t(id),
    cell: (row) => format.number(row[id]),
    file: { number: (row) => row[id] },
    numeric: true,
    narrow: true,
    ...more,
  });
  const votesOf = (row: Contribution): number => row.votesFor + row.votesAgainst;
  const voting: Column<Contribution>[] = [
    counting("proposalCount", { sortField: "proposalCount" }),
    counting("passedCount", { from: "sm" }),
    {
      id: "votes",
      header: t("VOTE"),
      cell: (row) => format.number(votesOf(row)),
      file: { number: votesOf },
      numeric: true,
      narrow: true,
      sortField: "voteCount",
    },
    counting("votesFor", { from: "never" }),
    counting("votesAgainst", { from: "never" }),
  ];
  return [
    {
      id: "member",
      header: t("MEMBER"),
      cell: (row) => <Member row={row} {...member} />,
      grow: true,
      sortField: member.showsTeam ? "teamName" : "fullName",
      file: [
        { header: t("team"), text: (row) => row.teamName },
        { header: t("name"), text: (row) => row.fullName },
        { header: t("username"), text: (row) => row.userId },
        { header: t("section"), text: (row) => row.section },
        { header: t("role"), text: (row) => t(row.role) },
      ],
    },
    ...(hasVotes ? voting : []),
    counting("tradeCount", { sortField: "tradeCount", from: hasVotes ? "sm" : undefined }),
    counting("messageCount", { from: hasVotes ? "sm" : undefined }),
  ];
}

/** Of one team, or without one of all the game's. */
export function ContributionsCard(props: { game: GameResource; teamId?: string }): ReactNode {
  const { game, teamId } = props;
  const t = useTranslations("room.deeds");
  const [opened, setOpened] = useState<Contribution | null>(null);
  const [paging, change] = useUrlState(
    { page: "0", sort: teamId ? "fullName,asc" : "teamName,asc" },
    listTeamContributionsContract.query,
  );
  const query = useContributions(game, teamId, paging);
  const hasVotes = game.teamDecision === "MAJORITY";
  const columns = useColumns(hasVotes, { showsTeam: !teamId, onOpen: setOpened });
  return (
    <Card flush title={t("title")} description={t(hasVotes ? "textWithVotes" : "text")}>
      <PagedList
        query={query}
        empty={<EmptyState title={t("nobody")} text={t("nobodyText")} />}
        onPage={(page) => change({ page })}
      >
        {(rows, download) => (
          <DataTable
            label={t("title")}
            {...{ columns, rows, download }}
            rowKey={(row) => `${row.teamId} ${row.userId}`}
            sort={paging.sort}
            onSort={(sort) => change({ sort })}
          />
        )}
      </PagedList>
      {opened && (
        <DeedsDialog member={opened} hasVotes={hasVotes} onClose={() => setOpened(null)} />
      )}
    </Card>
  );
}
