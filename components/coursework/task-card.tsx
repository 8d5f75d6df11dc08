import { ArrowRight, Check } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { pathInGame } from "@/lib/client/games/current-game";
import type { TaskResource } from "@/lib/contract/assignments";
import type { WorkResource } from "@/lib/contract/submissions";
import type { TaskKind } from "@/lib/domain/coursework/task";
import { TeacherComment } from "./teacher-comment";

const MARKET = { label: "market", path: "/markets" };
const FUNDS = { label: "funds", path: "/markets?kind=FUND" };
/** Where a task is done, if not on the market. */
const PLACES: Partial<Record<TaskKind, typeof MARKET>> = {
  HOLD_FUND: FUNDS,
  HOLD_BONDS: FUNDS,
  KEEP_BELOW_SHARE: { label: "portfolio", path: "/portfolio" },
  SET_PLAN: { label: "plan", path: "/" },
};

export function WayToTask({ kind, gameId }: { kind: TaskKind; gameId: string }): ReactNode {
  const t = useTranslations("coursework.task.to");
  const { label, path } = PLACES[kind] ?? MARKET;
  return (
    <ButtonLink size="sm" prefetch={false} href={pathInGame(path, gameId)}>
      {t(label)} <ArrowRight aria-hidden />
    </ButtonLink>
  );
}

function Points({ task, work }: { task: TaskResource; work?: WorkResource }): ReactNode {
  const t = useTranslations("coursework");
  const counts = work && work.points !== null && (work.done || work.markedPoints !== null);
  if (!counts) return t("points", { count: task.points });
  return (
    <span className="font-semibold text-ink">
      {t("pointsOf", { points: work.points ?? 0, possible: task.points })}
    </span>
  );
}

export function headingIdOf(task: TaskResource): string {
  return `task-${task.id}`;
}

interface TaskCardProps {
  task: TaskResource;
  place: number;
  /** A preview has none. */
  work?: WorkResource;
  children?: ReactNode;
}

export function TaskCard({ task, place, work, children }: TaskCardProps): ReactNode {
  const t = useTranslations("coursework");
  const isQuestion = task.question !== undefined;
  return (
    <li className="flex flex-col gap-3 rounded-xl border bg-surface p-4">
      <div className="flex items-center gap-2 text-[13px] text-muted">
        <h2 className="font-medium">{t("task.number", { number: place + 1 })}</h2>
        {work?.done && (
          <Badge tone={isQuestion ? "accent" : "gain"}>
            <Check aria-hidden /> {t(isQuestion ? "task.answered" : "task.done")}
          </Badge>
        )}
        {work?.late && <Badge tone="warn">{t("late")}</Badge>}
        <span className="ml-auto text-right tabular-nums">
          <Points task={task} work={work} />
        </span>
      </div>
      <p id={headingIdOf(task)} className="text-base font-medium whitespace-pre-line wrap-anywhere">
        {task.description}
      </p>
      {children}
      {work && <TeacherComment text={work.comment} />}
    </li>
  );
}
