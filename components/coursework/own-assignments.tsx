import { MessageSquareText } from "lucide-react";
import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { stageOf, STAGES } from "@/lib/client/coursework/agenda";
import { assignmentPath } from "@/lib/client/coursework/paths";
import { useDrafts } from "@/lib/client/coursework/use-autosave";
import type { AssignmentResource } from "@/lib/contract/assignments";
import { DueDate } from "./due-date";
import { StatusBadge } from "./status-badge";

function Row({ assignment }: { assignment: AssignmentResource }): ReactNode {
  const t = useTranslations("coursework");
  const { id, title, score, feedback, possiblePoints } = assignment;
  const hasDrafts = Object.keys(useDrafts(id)).length > 0;
  if (!score || !feedback) return null;
  const { status, points, pendingPoints } = score;
  const isUntouched = status === "NOT_STARTED" && points === 0 && assignment.phase === "OPEN";
  const comments = [
    feedback.comment,
    feedback.taskCommentCount > 0 && t("list.comments", { count: feedback.taskCommentCount }),
  ].filter(Boolean);
  return (
    <li className="relative flex flex-col gap-1 border-t px-4 py-3 last:rounded-b-xl hover:bg-subtle">
      <div className="flex items-baseline justify-between gap-3">
        <Link
          prefetch={false}
          href={assignmentPath(assignment)}
          className="min-w-0 font-semibold wrap-anywhere after:absolute after:inset-0"
        >
          {title}
        </Link>
        {status !== "EXCUSED" && (
          <span className="shrink-0 tabular-nums">
            {isUntouched
              ? t("points", { count: possiblePoints })
              : t("pointsOf", { points, possible: possiblePoints })}
          </span>
        )}
      </div>
      <div className="flex flex-wrap items-center gap-x-2 gap-y-1 text-[13px] text-muted">
        <StatusBadge status={status} late={score.late} />
        {hasDrafts && <Badge tone="warn">{t("list.unsaved")}</Badge>}
        <span>
          <DueDate {...assignment} />
        </span>
        {pendingPoints > 0 && (
          <span className="sm:ml-auto">{t("pending", { count: pendingPoints })}</span>
        )}
      </div>
      {comments.length > 0 && (
        <p className="flex gap-1.5 text-[13px]">
          <MessageSquareText aria-hidden className="mt-0.5 size-4 shrink-0 text-accent" />
          <span className="line-clamp-2 wrap-anywhere">{comments.join(" · ")}</span>
        </p>
      )}
    </li>
  );
}

export function AssignmentRows({
  assignments,
}: {
  assignments: readonly AssignmentResource[];
}): ReactNode {
  return (
    <ul>
      {assignments.map((assignment) => (
        <Row key={assignment.id} assignment={assignment} />
      ))}
    </ul>
  );
}

/** A pupil's assignments: first what is due next, and of the past the latest first. */
export function OwnAssignments({
  assignments,
}: {
  assignments: readonly AssignmentResource[];
}): ReactNode {
  const t = useTranslations("coursework.list");
  const sum = (name: "points" | "possiblePoints"): number =>
    assignments.reduce((total, { score }) => total + (score?.[name] ?? 0), 0);
  return (
    <>
      <p className="text-muted tabular-nums">
        {t("total", { points: sum("points"), possible: sum("possiblePoints") })}
      </p>
      {STAGES.map((stage) => {
        const listed = assignments.filter((one) => stageOf(one) === stage);
        return (
          listed.length > 0 && (
            <Card key={stage} flush title={t(`stage.${stage}`)}>
              <AssignmentRows assignments={stage === "due" ? listed : listed.reverse()} />
            </Card>
          )
        );
      })}
    </>
  );
}
