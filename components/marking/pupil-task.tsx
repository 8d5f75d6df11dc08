"use client";

import { useTranslations } from "next-intl";
import { useId, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { useFormat } from "@/lib/client/browser/format";
import { MAX_TASK_POINTS, type TaskResource } from "@/lib/contract/assignments";
import type { WorkResource } from "@/lib/contract/submissions";
import { MarkFields } from "./mark-fields";
import { Outcome } from "./outcome";
import { useMarkDraft, type MarkTarget } from "./use-mark-draft";

interface PupilTaskProps extends Pick<MarkTarget, "name" | "onSave"> {
  task: TaskResource;
  work: WorkResource;
  missing: string | null;
}

function WorkDone({ task, work, missing }: Omit<PupilTaskProps, "name" | "onSave">): ReactNode {
  const t = useTranslations("marking");
  if (missing) return <p className="text-muted">{t("pupil.missing", { missing })}</p>;
  if (task.question === undefined) return null;
  if (!work.done) return <p className="text-muted">{t("noAnswer")}</p>;
  if (!task.options)
    return <p className="rounded-lg bg-subtle px-3 py-2 whitespace-pre-wrap">{work.text}</p>;
  const [chosen = "", key = ""] = [work.choice, task.correctOption].map(
    (place) => task.options?.[place ?? 0],
  );
  return (
    <p>
      {t("pupil.chose", { option: chosen })}
      {work.choice !== task.correctOption && (
        <span className="block text-muted">{t("pupil.key", { option: key })}</span>
      )}
    </p>
  );
}

export function PupilTask({ name, onSave, ...shown }: PupilTaskProps): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const id = useId();
  const { task, work } = shown;
  const draft = useMarkDraft({
    ...{ name, onSave, fullPoints: task.points, maxPoints: MAX_TASK_POINTS },
    ...{ points: work.markedPoints, comment: work.comment },
  });
  const earned = work.markedPoints === null && work.points !== null ? work.points : undefined;
  return (
    <div role="group" aria-labelledby={id} className="flex flex-col gap-2 py-4 wrap-anywhere">
      <div className="flex items-start gap-2">
        <Outcome task={task} work={work} />
        <h3 id={id} className="mr-auto pt-0.5 font-medium whitespace-pre-wrap">
          {task.description}
        </h3>
        {work.late && <Badge tone="warn">{t("coursework.late")}</Badge>}
      </div>
      <WorkDone {...shown} />
      <MarkFields
        draft={draft}
        labels={{
          points: t("marking.form.points", { full: task.points }),
          comment: t("marking.form.comment"),
        }}
        pointsProps={{ placeholder: earned === undefined ? undefined : format.number(earned) }}
      />
    </div>
  );
}
