import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { ProgressBar } from "@/components/ui/progress-bar";
import { QueryState } from "@/components/ui/query-state";
import { useLeaveWarning } from "@/lib/client/browser/use-leave-warning";
import { useOwnSubmission } from "@/lib/client/coursework/submission-query";
import { useAutosave } from "@/lib/client/coursework/use-autosave";
import type { AssignmentResource } from "@/lib/contract/assignments";
import type { SubmissionResource } from "@/lib/contract/submissions";
import { HandInCard } from "./hand-in-card";
import { OwnAnswer, StrayDrafts } from "./own-answer";
import { Reading } from "./reading";
import { StatusBadge } from "./status-badge";
import { TaskCard, WayToTask } from "./task-card";
import { TeacherComment } from "./teacher-comment";

function Standing(props: {
  assignment: AssignmentResource;
  submission: SubmissionResource;
}): ReactNode {
  const t = useTranslations("coursework");
  const { assignment, submission } = props;
  const { work, points, possiblePoints, pendingPoints, excused, overridePoints } = submission;
  const doneCount = work.filter(({ done }) => done).length;
  const progress = t("work.progress", { done: doneCount, count: work.length });
  const takesLate = assignment.acceptsLate || submission.lateAccepted;
  const isLate = assignment.phase === "PAST_DUE" && (submission.late || doneCount < work.length);
  return (
    <section
      aria-label={t("work.standing")}
      className="flex flex-col gap-3 rounded-xl border bg-surface p-4"
    >
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <StatusBadge status={submission.status} late={submission.late} />
        <span className="text-muted">{progress}</span>
        {!excused && (
          <span className="ml-auto text-base font-semibold tabular-nums">
            {t("pointsOf", { points, possible: possiblePoints })}
          </span>
        )}
      </div>
      <ProgressBar label={progress} fraction={doneCount / work.length} />
      {pendingPoints > 0 && (
        <p className="text-[13px] text-muted">{t("pending", { count: pendingPoints })}</p>
      )}
      {excused && <Notice>{t("work.excused")}</Notice>}
      {!excused && overridePoints !== null && <Notice>{t("work.overridden")}</Notice>}
      {!excused && isLate && (
        <Notice tone="warn">{t(takesLate ? "work.lateIsTaken" : "work.lateWaits")}</Notice>
      )}
      <TeacherComment text={submission.comment} />
    </section>
  );
}

/** An assignment as its pupil works on it. */
export function OwnWork(props: { assignment: AssignmentResource; userId: string }): ReactNode {
  const t = useTranslations("coursework");
  const { assignment, userId } = props;
  const { id, gameId, tasks, instructions } = assignment;
  // In one component, so that a draft and the saved answer that replaces it are drawn together.
  const query = useOwnSubmission(assignment, userId);
  const autosave = useAutosave(id, userId);
  const isStuck = Object.keys(autosave.drafts).some((taskId) => autosave.failures[taskId]);
  useLeaveWarning(isStuck ? t("draft.leave") : null);
  return (
    <QueryState query={query}>
      {(submission) => (
        <>
          <Standing assignment={assignment} submission={submission} />
          {instructions && (
            <Card className="sm:p-2">
              <Reading text={instructions} />
            </Card>
          )}
          <ol aria-label={t("tasks")} className="flex flex-col gap-4">
            {tasks.map((task, place) => {
              const work = submission.work.find(({ taskId }) => taskId === task.id);
              return (
                <TaskCard key={task.id} task={task} place={place} work={work}>
                  {work?.missing && (
                    <div className="flex flex-wrap items-center justify-between gap-2">
                      <p className="min-w-0 flex-[1_1_16rem] text-muted">{work.missing}</p>
                      <WayToTask kind={task.kind} gameId={gameId} />
                    </div>
                  )}
                  {work && task.question !== undefined && (
                    <OwnAnswer task={task} work={work} autosave={autosave} />
                  )}
                </TaskCard>
              );
            })}
          </ol>
          <StrayDrafts autosave={autosave} tasks={tasks} />
          <HandInCard assignment={assignment} submission={submission} autosave={autosave} />
        </>
      )}
    </QueryState>
  );
}
