"use client";

import { useQuery } from "@tanstack/react-query";
import { KeyRound, UsersRound } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { NameAndTicker } from "@/components/markets/instrument-cells";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { deleteColumn } from "@/components/ui/delete-column";
import { EmptyState } from "@/components/ui/empty-state";
import { PagedList } from "@/components/ui/paged-list";
import { Segmented } from "@/components/ui/segmented";
import { contractQuery } from "@/lib/client/api/contract-query";
import { hasLink } from "@/lib/client/api/links";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { listPupilsContract, type PupilResource, type Slip } from "@/lib/contract/rosters";
import { PupilDialog, type PupilAction } from "./pupil-dialog";
import { detailsOf } from "./school-details";

const PAGE_SIZE = 40;
const SCOPES = ["game", "all"] as const;
const DEFAULTS = { scope: "game", page: "0" };

function useColumns(onAction: (action: PupilAction) => void): Column<PupilResource>[] {
  const t = useTranslations("rosters");
  const resetButton = (pupil: PupilResource): ReactNode =>
    hasLink(pupil, "password") && (
      <Button
        variant="ghost"
        size="sm"
        aria-label={t("reset.label", { id: pupil.id })}
        onClick={() => onAction({ kind: "reset", id: pupil.id })}
      >
        <KeyRound aria-hidden /> <span className="max-sm:hidden">{t("reset.confirm")}</span>
      </Button>
    );
  return [
    {
      id: "name",
      file: [
        { header: t("list.name"), text: (row) => row.fullName },
        { header: t("table.roles.USERNAME"), text: (row) => row.id },
        { header: t("table.roles.SECTION"), text: (row) => row.section },
        { header: t("table.roles.SCHOOL_ID"), text: (row) => row.schoolId },
        { header: t("table.roles.SCHOOL_EMAIL"), text: (row) => row.schoolEmail },
      ],
      header: t("list.name"),
      grow: true,
      cell: (pupil) => (
        <NameAndTicker
          name={pupil.fullName ?? pupil.id}
          detail={[pupil.id, ...detailsOf(pupil)].join(" · ")}
        />
      ),
    },
    {
      id: "reset",
      header: <span className="sr-only">{t("reset.confirm")}</span>,
      cell: resetButton,
    },
    deleteColumn({
      header: t("delete.confirm"),
      labelOf: (pupil) => hasLink(pupil, "delete") && t("delete.label", { id: pupil.id }),
      onDelete: ({ id }) => onAction({ kind: "delete", id }),
    }),
  ];
}

export function PupilList({
  gameId,
  onSlips,
}: {
  gameId: string;
  onSlips: (slips: Slip[]) => void;
}): ReactNode {
  const t = useTranslations("rosters");
  const [{ scope: asked, page }, setShown] = useUrlState(DEFAULTS, listPupilsContract.query);
  const scope = SCOPES.find((name) => name === asked) ?? "game";
  const [action, setAction] = useState<PupilAction | null>(null);
  const game = scope === "game" ? gameId : undefined;
  const query = useQuery(
    contractQuery(listPupilsContract, { query: { game, page, size: PAGE_SIZE } }),
  );
  const columns = useColumns(setAction);
  const scopes = (
    <Segmented
      size="sm"
      label={t("list.scope")}
      options={SCOPES.map((value) => ({ value, label: t(`list.${value}`) }))}
      value={scope}
      onChange={(chosen) => setShown({ scope: chosen })}
    />
  );
  return (
    <Card flush title={t("list.title")} action={scopes}>
      <PagedList
        query={query}
        empty={<EmptyState icon={UsersRound} title={t("list.empty")} text={t("list.emptyText")} />}
        onPage={(number) => setShown({ page: number })}
      >
        {(pupils, download) => (
          <>
            <DataTable
              label={t("list.title")}
              columns={columns}
              rows={pupils}
              download={download}
              rowKey={({ id }) => id}
            />
            {game && pupils.some((pupil) => hasLink(pupil, "password")) && (
              <div className="border-t p-4">
                <Button onClick={() => setAction({ kind: "resetAll", id: game })}>
                  {t("resetAll.confirm")}
                </Button>
              </div>
            )}
          </>
        )}
      </PagedList>
      {action && <PupilDialog action={action} onSlips={onSlips} onClose={() => setAction(null)} />}
    </Card>
  );
}
