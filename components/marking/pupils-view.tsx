"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { StatusBadge } from "@/components/coursework/status-badge";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { playerName } from "@/components/ui/player-name";
import { workOn } from "@/lib/client/marking/answers";
import type { SubmissionResource } from "@/lib/contract/submissions";
import type { Marking } from "./marking";
import { Outcome, OutcomeLegend } from "./outcome";

/** Every pupil's tasks at a glance. */
export function PupilsView({ marking }: { marking: Marking }): ReactNode {
  const t = useTranslations("marking");
  const statusOf = useTranslations("coursework.status");
  const { assignment, pupils, openPupil } = marking;
  const columns: Column<SubmissionResource>[] = [
    {
      id: "name",
      header: t("pupils.name"),
      grow: true,
      cell: (pupil) => (
        <div className="flex flex-wrap items-center gap-x-2">
          <button
            type="button"
            className="min-h-6 truncate font-medium text-accent hover:underline"
            onClick={() => openPupil(pupil.userId)}
          >
            {playerName(pupil)}
          </button>
          <StatusBadge status={pupil.status} late={pupil.late} />
        </div>
      ),
      file: [
        { header: t("pupils.name"), text: playerName },
        { header: t("pupils.status"), text: ({ status }) => statusOf(status) },
      ],
    },
    {
      id: "tasks",
      header: t("pupils.tasks"),
      cell: (pupil) => (
        <div className="flex w-max max-w-28 flex-wrap gap-1 @lg:max-w-56 @4xl:max-w-xl">
          {assignment.tasks.map((task) => {
            const work = workOn(pupil, task.id);
            return work && <Outcome key={task.id} task={task} work={work} />;
          })}
        </div>
      ),
      file: assignment.tasks.map(({ id, description }) => ({
        header: description,
        number: (pupil: SubmissionResource) => workOn(pupil, id)?.points,
      })),
    },
    {
      id: "points",
      header: t("pupils.points"),
      numeric: true,
      narrow: true,
      cell: ({ points, possiblePoints: full, excused }) =>
        excused ? "–" : t("outOf", { points, full }),
      file: { number: ({ points, excused }) => !excused && points },
    },
  ];
  return (
    <Card flush title={t("views.pupils")}>
      <OutcomeLegend />
      <DataTable
        label={assignment.title}
        columns={columns}
        rows={pupils}
        download={pupils}
        rowKey={({ userId }) => userId}
      />
    </Card>
  );
}
