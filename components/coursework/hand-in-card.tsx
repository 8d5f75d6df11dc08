import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { Notice } from "@/components/ui/notice";
import { api } from "@/lib/client/api/api";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { cachedSubmission, showWritten } from "@/lib/client/coursework/submission-query";
import type { Autosave } from "@/lib/client/coursework/use-autosave";
import type { AssignmentResource } from "@/lib/contract/assignments";
import {
  handInContract,
  takeBackContract,
  type SubmissionResource,
} from "@/lib/contract/submissions";
import { useSchoolTime } from "./due-date";

interface HandInCardProps {
  assignment: AssignmentResource;
  submission: SubmissionResource;
  autosave: Autosave;
}

export function HandInCard({ assignment, submission, autosave }: HandInCardProps): ReactNode {
  const t = useTranslations("coursework.handIn");
  const errorText = useErrorText();
  const timeOf = useSchoolTime();
  const client = useQueryClient();
  const [warning, setWarning] = useState<string | null>(null);
  const { id, tasks, showKeys } = assignment;
  const { userId, handedInAt } = submission;
  const params = { id, userId };
  const isPastDue = assignment.phase === "PAST_DUE";
  const questionIds = tasks.flatMap((task) => (task.question === undefined ? [] : task.id));
  const hasKeys = tasks.some(({ options }) => options);

  const send = async (contract: typeof handInContract | typeof takeBackContract): Promise<void> => {
    const answer = await api(contract, { params });
    await showWritten(client, params, () => answer);
  };
  const press = useMutation({
    mutationFn: async (): Promise<"unsaved" | null> => {
      if (handedInAt) return send(takeBackContract).then(() => null);
      if (!(await autosave.saver.saveAll())) return "unsaved";
      const { work } = cachedSubmission(client, params) ?? submission;
      const count = work.filter(({ taskId, done }) => questionIds.includes(taskId) && !done).length;
      const warnings = [
        count > 0 && t("unanswered", { count }),
        isPastDue ? t("forGood") : showKeys && hasKeys && t("showsKeys"),
      ].filter(Boolean);
      if (warnings.length > 0) setWarning(warnings.join(" "));
      else await send(handInContract);
      return null;
    },
  });

  const hasOpenQuestion = submission.work.some(
    ({ taskId, final }) => questionIds.includes(taskId) && !final,
  );
  if (!handedInAt && !hasOpenQuestion) return null;
  const unmetCount = submission.work.filter(({ missing }) => missing).length;
  const isUnsaved = press.data === "unsaved" && Object.keys(autosave.drafts).length > 0;
  return (
    <Card>
      <div className="flex flex-col gap-3">
        <div className="flex flex-wrap items-center justify-between gap-3">
          <p role="status" className="min-w-0 flex-[1_1_16rem]">
            {handedInAt
              ? t("done", { date: timeOf(handedInAt) })
              : t(assignment.phase === "OPEN" && assignment.dueDate ? "textWithDate" : "text")}
          </p>
          {!(handedInAt && isPastDue) && (
            <Button
              variant={handedInAt ? "secondary" : "primary"}
              className="max-sm:grow"
              busy={press.isPending}
              onClick={() => press.mutate()}
            >
              {t(handedInAt ? "takeBack" : "confirm")}
            </Button>
          )}
        </div>
        {handedInAt && !isPastDue && unmetCount > 0 && (
          <Notice>{t("unmet", { count: unmetCount })}</Notice>
        )}
        <Notice tone="error">
          {press.isError ? errorText(press.error) : isUnsaved && t("unsaved")}
        </Notice>
      </div>
      {warning && (
        <ConfirmDialog
          harmless
          title={t("question")}
          description={warning}
          confirmLabel={t("confirm")}
          onConfirm={() => send(handInContract)}
          onClose={() => setWarning(null)}
        />
      )}
    </Card>
  );
}
