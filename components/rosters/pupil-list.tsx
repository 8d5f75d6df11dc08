"use client";

import { useQuery } from "@tanstack/react-query";
import { KeyRound, Pencil, UsersRound } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { SectionSelect } from "@/components/sections/section-select";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { deleteColumn } from "@/components/ui/delete-column";
import { EmptyState } from "@/components/ui/empty-state";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import { PagedList } from "@/components/ui/paged-list";
import { Segmented } from "@/components/ui/segmented";
import { contractQuery } from "@/lib/client/api/contract-query";
import { hasLink } from "@/lib/client/api/links";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { useSectionFilter } from "@/lib/client/games/section-queries";
import { listPupilsContract, type PupilResource } from "@/lib/contract/pupils";
import { type Slip } from "@/lib/contract/rosters";
import { ClassActions } from "./class-actions";
import { PupilCell } from "./pupil-cell";
import { PupilDialog, type PupilAction } from "./pupil-dialog";

const NameDialog = lazyDialog(async () => (await import("./name-dialog")).NameDialog);

const PAGE_SIZE = 40;
const SCOPES = ["game", "all"] as const;
const DEFAULTS = { scope: "game", page: "0" };

function useColumns(
  onAction: (action: PupilAction) => void,
  onEdit: (pupil: PupilResource) => void,
): Column<PupilResource>[] {
  const t = useTranslations("rosters");
  const editButton = (pupil: PupilResource): ReactNode =>
    hasLink(pupil, "edit") && (
      <Button
        variant="ghost"
        size="icon"
        aria-label={t("name.label", { id: pupil.id })}
        title={t("name.edit")}
        className="-mx-2 align-middle"
        {...NameDialog.prefetch}
        onClick={() => onEdit(pupil)}
      >
        <Pencil aria-hidden />
      </Button>
    );
  const resetButton = (pupil: PupilResource): ReactNode =>
    hasLink(pupil, "password") && (
      <Button
        variant="ghost"
        size="sm"
        className="-mx-2 align-middle"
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
      cell: (pupil) => <PupilCell pupil={pupil} />,
    },
    {
      id: "edit",
      header: <span className="sr-only">{t("name.edit")}</span>,
      cell: editButton,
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
  const [edited, setEdited] = useState<PupilResource | null>(null);
  const game = scope === "game" ? gameId : undefined;
  const [chosen, setSection] = useSectionFilter();
  const section = game && chosen;
  const query = useQuery(
    contractQuery(listPupilsContract, { query: { game, section, page, size: PAGE_SIZE } }),
  );
  const columns = useColumns(setAction, setEdited);
  const filters = (
    <div className="flex flex-wrap gap-2">
      {game && <SectionSelect small gameId={game} value={section} onChange={setSection} />}
      <Segmented
        size="sm"
        label={t("list.scope")}
        options={SCOPES.map((value) => ({ value, label: t(`list.${value}`) }))}
        value={scope}
        onChange={(value) => setShown({ scope: value })}
      />
    </div>
  );
  return (
    <Card flush title={t("list.title")} action={filters}>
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
            {game && (
              <ClassActions
                gameId={game}
                section={section}
                pupils={pupils}
                isWholeClass={pupils.length === query.data?.page.totalElements}
                onResetAll={() => setAction({ kind: "resetAll", id: game, section })}
              />
            )}
          </>
        )}
      </PagedList>
      {action && <PupilDialog action={action} onSlips={onSlips} onClose={() => setAction(null)} />}
      {edited && <NameDialog pupil={edited} onClose={() => setEdited(null)} />}
    </Card>
  );
}
