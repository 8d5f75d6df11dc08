"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { ButtonLink } from "@/components/ui/button";
import { PageHeader } from "@/components/ui/page-header";
import { hasLink } from "@/lib/client/api/links";
import { assignmentPath, coursePath } from "@/lib/client/coursework/paths";
import { useAutosave } from "@/lib/client/coursework/use-autosave";
import type { AssignmentResource } from "@/lib/contract/assignments";
import type { UserResource } from "@/lib/contract/users";
import { AssignmentPreview } from "./assignment-preview";
import { DueDate } from "./due-date";
import { WithAssignment } from "./loaders";
import { StrayDrafts } from "./own-answer";
import { OwnWork } from "./own-work";

function Assignment(props: { assignment: AssignmentResource; user: UserResource }): ReactNode {
  const t = useTranslations("coursework");
  const { assignment, user } = props;
  const hosts = hasLink(assignment, "submissions");
  // A host who plays along is graded only if they are a pupil.
  const isGraded = assignment.score !== null && (!hosts || user.pupil);
  return (
    <>
      <PageHeader title={assignment.title} description={<DueDate {...assignment} />}>
        <ButtonLink href={coursePath(assignment.gameId, "assignments")}>{t("toList")}</ButtonLink>
        {hosts && (
          <>
            <ButtonLink href={assignmentPath(assignment, "edit")}>{t("list.edit")}</ButtonLink>
            <ButtonLink prefetch={false} href={assignmentPath(assignment, "marking")}>
              {t("list.mark")}
            </ButtonLink>
          </>
        )}
      </PageHeader>
      {isGraded ? (
        <OwnWork assignment={assignment} userId={user.id} />
      ) : (
        <AssignmentPreview {...assignment} />
      )}
    </>
  );
}

function Remains({ id, userId }: { id: string; userId: string }): ReactNode {
  return <StrayDrafts autosave={useAutosave(id, userId)} tasks={[]} />;
}

export function AssignmentScreen({ id }: { id: string }): ReactNode {
  return (
    <MembersOnly>
      {(user) => (
        <WithAssignment id={id} remains={<Remains key={id} id={id} userId={user.id} />}>
          {(assignment) => <Assignment assignment={assignment} user={user} />}
        </WithAssignment>
      )}
    </MembersOnly>
  );
}
