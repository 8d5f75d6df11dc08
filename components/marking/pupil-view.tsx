"use client";

import { useTranslations } from "next-intl";
import { useEffect, useRef, type ReactNode } from "react";
import { StatusBadge } from "@/components/coursework/status-badge";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { Checkbox } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { playerName } from "@/components/ui/player-name";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { useFormat } from "@/lib/client/browser/format";
import { workOn } from "@/lib/client/marking/answers";
import { useMissing, useReopen } from "@/lib/client/marking/marking-queries";
import { MAX_TASK_POINTS, MAX_TASKS } from "@/lib/contract/assignments";
import type { SubmissionResource } from "@/lib/contract/submissions";
import { MarkFields } from "./mark-fields";
import type { Marking } from "./marking";
import { PupilTask } from "./pupil-task";
import { PupilSteps } from "./pupil-steps";
import { useMarkDraft } from "./use-mark-draft";

interface PupilProps {
  marking: Marking;
  pupil: SubmissionResource;
}

function WholeSubmission({ marking: { assignment, save }, pupil }: PupilProps): ReactNode {
  const t = useTranslations("marking.pupil");
  const [format, errorText] = [useFormat(), useErrorText()];
  const reopen = useReopen(assignment.id, pupil.userId);
  const draft = useMarkDraft({
    ...{ name: playerName(pupil), points: pupil.overridePoints, comment: pupil.comment },
    ...{ fullPoints: assignment.possiblePoints, maxPoints: MAX_TASK_POINTS * MAX_TASKS },
    onSave: (change) => save(pupil, null, change),
  });
  return (
    <Card title={t("whole")}>
      <div className="flex flex-col gap-4">
        <MarkFields draft={draft} labels={{ points: t("total"), comment: t("comment") }}>
          <p className="text-[13px] text-muted">{t("totalHint")}</p>
        </MarkFields>
        <Checkbox
          label={t("excuse")}
          hint={t("excuseHint")}
          checked={pupil.excused}
          onChange={({ target }) => save(pupil, null, { excused: target.checked })}
        />
        {assignment.dueDate && !assignment.acceptsLate && (
          <Checkbox
            label={t("acceptLate")}
            checked={pupil.lateAccepted}
            onChange={({ target }) => save(pupil, null, { lateAccepted: target.checked })}
          />
        )}
        {pupil.handedInAt && (
          <div className="flex flex-col items-start gap-2 border-t pt-4">
            <p>{t("handedIn", { time: format.moment(pupil.handedInAt) })}</p>
            <Button busy={reopen.isPending} onClick={() => reopen.mutate()}>
              {t("reopen")}
            </Button>
            <p className="text-[13px] text-muted">{t("reopenHint")}</p>
          </div>
        )}
        <Notice tone="error">{reopen.error && errorText(reopen.error)}</Notice>
        <Notice tone="success">{reopen.isSuccess && !pupil.handedInAt && t("reopened")}</Notice>
      </div>
    </Card>
  );
}

function PupilWork({ marking, pupil }: PupilProps): ReactNode {
  const t = useTranslations("marking");
  const { assignment, save } = marking;
  const missingOf = useMissing(assignment.id, pupil.userId);
  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(0,1fr)_24rem]">
      <Card title={t("pupils.tasks")} description={t("pupil.tasksHint")}>
        <div className="-my-3 divide-y">
          {assignment.tasks.map((task) => {
            const work = workOn(pupil, task.id);
            return (
              work && (
                <PupilTask
                  key={task.id}
                  {...{ task, work }}
                  name={playerName(pupil)}
                  missing={work.done ? null : missingOf(task.id)}
                  onSave={(change) => save(pupil, task.id, change)}
                />
              )
            );
          })}
        </div>
      </Card>
      <WholeSubmission marking={marking} pupil={pupil} />
    </div>
  );
}

/** All that one pupil has on the assignment. */
export function PupilView({ marking, userId }: { marking: Marking; userId: string }): ReactNode {
  const t = useTranslations("marking");
  const { pupils, openPupil } = marking;
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led here has gone.
  useEffect(() => heading.current?.focus(), []);
  const place = pupils.findIndex((one) => one.userId.toLowerCase() === userId.toLowerCase());
  const pupil = pupils[place];
  const toList = <Button onClick={() => openPupil()}>{t("pupil.all")}</Button>;
  if (!pupil)
    return (
      <EmptyState title={t("pupil.unknown")} text={t("pupil.unknownText")}>
        {toList}
      </EmptyState>
    );
  const step = (by: number): void => openPupil(pupils.at((place + by) % pupils.length)?.userId);
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        <h2
          ref={heading}
          tabIndex={-1}
          className="text-lg font-semibold outline-none wrap-anywhere"
        >
          {playerName(pupil)}
        </h2>
        {pupil.section && <Badge>{pupil.section}</Badge>}
        <StatusBadge status={pupil.status} late={pupil.late} />
        {!pupil.excused && (
          <p className="font-medium tabular-nums">
            {t("pupil.score", { points: pupil.points, full: pupil.possiblePoints })}
          </p>
        )}
        <div className="ml-auto flex items-center gap-2">
          {toList}
          <PupilSteps onStep={step} />
        </div>
      </div>
      <PupilWork key={pupil.userId} marking={marking} pupil={pupil} />
    </>
  );
}
