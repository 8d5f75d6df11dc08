"use client";

import { keepPreviousData, useQuery, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { NameAndTicker } from "@/components/markets/instrument-cells";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { DataTable, type Column } from "@/components/ui/data-table";
import { PagedList } from "@/components/ui/paged-list";
import { nameAndUsername } from "@/components/ui/player-name";
import { api } from "@/lib/client/api/api";
import { contractQuery, SAME_EACH_DAY } from "@/lib/client/api/contract-query";
import { useFormat } from "@/lib/client/browser/format";
import { toast } from "@/lib/client/browser/toast";
import { rereadGames } from "@/lib/client/games/game-queries";
import type { GameResource } from "@/lib/contract/games";
import {
  listFormerMembersContract,
  readmitMemberContract,
  type FormerMemberResource,
} from "@/lib/contract/members";

/** Not shown while nobody has left. */
export function FormerMembersCard({ game: { id } }: { game: GameResource }): ReactNode {
  const t = useTranslations("games.former");
  const tMembers = useTranslations("games.members");
  const words = useTranslations();
  const format = useFormat();
  const client = useQueryClient();
  // The address's page is that of the players.
  const [page, setPage] = useState("0");
  const [asked, setAsked] = useState<FormerMemberResource | null>(null);
  const query = useQuery({
    ...contractQuery(listFormerMembersContract, { params: { id }, query: { page } }, SAME_EACH_DAY),
    placeholderData: keepPreviousData,
  });
  if (query.isPending || query.data?.page.totalElements === 0) return null;

  const readmit = async (member: FormerMemberResource): Promise<void> => {
    await api(readmitMemberContract, { params: { id }, body: { userId: member.userId } });
    toast.success(t("done", { name: nameAndUsername(member) }));
    rereadGames(client);
    setAsked(null);
  };
  const columns: Column<FormerMemberResource>[] = [
    {
      id: "player",
      file: [
        { header: tMembers("player"), text: (row) => row.fullName ?? row.userId },
        { header: words("auth.username"), text: (row) => row.userId },
      ],
      header: tMembers("player"),
      grow: true,
      cell: (member) => (
        <NameAndTicker
          name={member.fullName ?? member.userId}
          detail={member.fullName ? member.userId : ""}
        />
      ),
    },
    {
      id: "left",
      file: { moment: (row) => row.leaveDate },
      header: t("left"),
      numeric: true,
      from: "sm",
      cell: ({ leaveDate }) => format.moment(leaveDate),
    },
    {
      id: "actions",
      header: <span className="sr-only">{tMembers("actions")}</span>,
      numeric: true,
      cell: (member) => (
        <Button
          size="sm"
          aria-label={`${t("readmit")}: ${nameAndUsername(member)}`}
          {...ConfirmDialog.prefetch}
          onClick={() => setAsked(member)}
        >
          {t("readmit")}
        </Button>
      ),
    },
  ];
  return (
    <Card flush title={t("title")}>
      <PagedList query={query} empty={null} onPage={setPage}>
        {(members, download) => (
          <DataTable
            label={t("title")}
            columns={columns}
            rows={members}
            download={download}
            rowKey={({ userId }) => userId}
          />
        )}
      </PagedList>
      {asked && (
        <ConfirmDialog
          harmless
          title={t("question", { name: nameAndUsername(asked) })}
          description={t("text")}
          confirmLabel={t("readmit")}
          onConfirm={() => readmit(asked)}
          onClose={() => setAsked(null)}
        />
      )}
    </Card>
  );
}
