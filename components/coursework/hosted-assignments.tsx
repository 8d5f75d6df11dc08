import Link from "next/link";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { assignmentPath } from "@/lib/client/coursework/paths";
import type { AssignmentResource } from "@/lib/contract/assignments";
import { DueDate, useSchoolTime } from "./due-date";

const TONES = { UPCOMING: "neutral", OPEN: "gain", PAST_DUE: "accent" } as const;

function Row({ assignment }: { assignment: AssignmentResource }): ReactNode {
  const t = useTranslations("coursework");
  const timeOf = useSchoolTime();
  const { title, phase, openDate, tasks, possiblePoints } = assignment;
  const linkTo = (page: "edit" | "marking", label: string): ReactNode => (
    <ButtonLink
      size="sm"
      prefetch={false}
      href={assignmentPath(assignment, page)}
      aria-label={`${label}: ${title}`}
    >
      {label}
    </ButtonLink>
  );
  return (
    <li className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3">
      <div className="flex min-w-0 flex-[1_1_20rem] flex-col gap-1">
        <div className="flex flex-wrap items-center gap-x-2">
          <Link
            prefetch={false}
            href={assignmentPath(assignment)}
            className="min-w-0 py-0.5 font-semibold wrap-anywhere hover:underline"
          >
            {title}
          </Link>
          <Badge tone={TONES[phase]}>{t(`phase.${phase}`)}</Badge>
        </div>
        <p className="flex flex-wrap gap-x-4 text-[13px] text-muted">
          {openDate && (
            <span>
              {t(phase === "UPCOMING" ? "dates.opens" : "dates.opened", { date: timeOf(openDate) })}
            </span>
          )}
          <span>
            <DueDate {...assignment} />
          </span>
          <span>{t("size", { count: tasks.length, points: possiblePoints })}</span>
        </p>
      </div>
      <div className="flex gap-2">
        {phase !== "UPCOMING" && linkTo("marking", t("list.mark"))}
        {linkTo("edit", t("list.edit"))}
      </div>
    </li>
  );
}

export function HostedAssignments({
  assignments,
}: {
  assignments: readonly AssignmentResource[];
}): ReactNode {
  const t = useTranslations("coursework.tabs");
  return (
    <ul aria-label={t("assignments")} className="divide-y rounded-xl border bg-surface">
      {assignments.map((assignment) => (
        <Row key={assignment.id} assignment={assignment} />
      ))}
    </ul>
  );
}
