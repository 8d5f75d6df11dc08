"use client";

import { useTranslations } from "next-intl";
import { useSyncExternalStore, type ReactNode } from "react";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { SectionSelect } from "@/components/sections/section-select";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { NotFoundState } from "@/components/ui/not-found-state";
import { PageHeader } from "@/components/ui/page-header";
import { playerName } from "@/components/ui/player-name";
import { QueryState } from "@/components/ui/query-state";
import { Segmented } from "@/components/ui/segmented";
import { hasLink } from "@/lib/client/api/links";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { useAssignment } from "@/lib/client/coursework/assignment-queries";
import { assignmentPath, coursePath } from "@/lib/client/coursework/paths";
import { useSectionFilter } from "@/lib/client/games/section-queries";
import { withMarks } from "@/lib/client/marking/answers";
import { MAX_MARKED_PUPILS, useOutbox, useSubmissions } from "@/lib/client/marking/marking-queries";
import type { AssignmentResource } from "@/lib/contract/assignments";
import type { SubmissionResource } from "@/lib/contract/submissions";
import { AnswersView } from "./answers-view";
import { ChoicesView } from "./choices-view";
import type { Marking } from "./marking";
import { PupilView } from "./pupil-view";
import { PupilsView } from "./pupils-view";
import { SavingStatus, SavingTrouble } from "./saving-status";

const VIEWS = { answers: AnswersView, pupils: PupilsView, choices: ChoicesView };
type View = keyof typeof VIEWS;

function viewsOf({ tasks }: AssignmentResource): [View, ...View[]] {
  const has = (kind: string): boolean => tasks.some((task) => task.kind === kind);
  const choices: View[] = has("MULTIPLE_CHOICE") ? ["choices"] : [];
  return has("WRITTEN") ? ["answers", "pupils", ...choices] : ["pupils", ...choices];
}

function MarkingOf({ assignment }: { assignment: AssignmentResource }): ReactNode {
  const t = useTranslations("marking");
  const [section, setSection] = useSectionFilter();
  const [{ view: asked, user }, change] = useUrlState({ view: "", user: "" });
  const submissions = useSubmissions(assignment.id, section);
  const outbox = useOutbox(assignment.id);
  const saving = useSyncExternalStore(outbox.subscribe, outbox.state, outbox.state);
  const views = viewsOf(assignment);
  const view = user ? "pupils" : (views.find((one) => one === asked) ?? views[0]);

  function show(rows: SubmissionResource[] | null): ReactNode {
    if (!rows) return <EmptyState title={t("tooMany", { max: MAX_MARKED_PUPILS })} />;
    if (rows.length === 0) return <EmptyState title={t("nobody")} text={t("nobodyText")} />;
    const marking: Marking = {
      assignment,
      pupils: withMarks(rows, saving.waiting),
      save: (pupil, taskId, mark) =>
        outbox.put({ userId: pupil.userId, name: playerName(pupil), taskId, change: mark }),
      openPupil: (userId = "") => change({ view: "pupils", user: userId }),
    };
    const Shown = VIEWS[view];
    return user ? (
      <PupilView marking={marking} userId={user} />
    ) : (
      <Shown key={section} marking={marking} />
    );
  }

  return (
    <>
      <PageHeader title={t("title")} description={assignment.title}>
        <ButtonLink href={assignmentPath(assignment)}>{t("toAssignment")}</ButtonLink>
        <ButtonLink href={coursePath(assignment.gameId, "gradebook")}>
          {t("toGradebook")}
        </ButtonLink>
      </PageHeader>
      <div className="flex flex-wrap items-center gap-3">
        {views.length > 1 && (
          <Segmented
            label={t("views.label")}
            className="max-sm:w-full"
            options={views.map((value) => ({ value, label: t(`views.${value}`) }))}
            value={view}
            onChange={(chosen) => change({ view: chosen, user: "" })}
          />
        )}
        <SectionSelect gameId={assignment.gameId} value={section} onChange={setSection} />
        <SavingStatus state={saving} />
      </div>
      <SavingTrouble outbox={outbox} state={saving} />
      <QueryState query={submissions}>{show}</QueryState>
    </>
  );
}

function MarkingById({ id }: { id: string }): ReactNode {
  const t = useTranslations("marking");
  return (
    <QueryState query={useAssignment(id)} notFound={<NotFoundState />}>
      {(assignment) =>
        hasLink(assignment, "submissions") ? (
          <MarkingOf assignment={assignment} />
        ) : (
          <EmptyState page title={t("hostsOnly")}>
            <ButtonLink href={assignmentPath(assignment)}>{t("toAssignment")}</ButtonLink>
          </EmptyState>
        )
      }
    </QueryState>
  );
}

export function MarkingScreen({ assignmentId }: { assignmentId: string }): ReactNode {
  return <MembersOnly>{() => <MarkingById id={assignmentId} />}</MembersOnly>;
}
