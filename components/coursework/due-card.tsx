"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { stillToDo } from "@/lib/client/coursework/agenda";
import { useAssignments } from "@/lib/client/coursework/assignment-queries";
import { coursePath } from "@/lib/client/coursework/paths";
import { AssignmentRows } from "./own-assignments";

const MOST_SHOWN = 3;

/** On a pupil's home page, while they have something to do. */
export function DueCard({ gameId }: { gameId: string }): ReactNode {
  const t = useTranslations("coursework");
  const due = stillToDo(useAssignments(gameId).data ?? []);
  if (due.length === 0) return null;
  return (
    <Card
      flush
      title={t("list.toDo", { count: due.length })}
      action={
        <ButtonLink size="sm" prefetch={false} href={coursePath(gameId, "assignments")}>
          {t("toList")}
        </ButtonLink>
      }
    >
      <AssignmentRows assignments={due.slice(0, MOST_SHOWN)} />
    </Card>
  );
}
