import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import type { Answer } from "@/lib/client/coursework/answer-drafts";
import type { TaskResource } from "@/lib/contract/assignments";
import { AnswerField } from "./answer-field";
import { Reading } from "./reading";
import { TaskCard } from "./task-card";

function TrialAnswer({ task }: { task: TaskResource }): ReactNode {
  const [answer, setAnswer] = useState<Answer>({ text: "", choice: null });
  return <AnswerField task={task} answer={answer} onChange={setAnswer} />;
}

/** What a pupil will see. It shows no key, so it can go on the projector. */
export function AssignmentPreview(props: {
  instructions: string;
  tasks: readonly TaskResource[];
}): ReactNode {
  const t = useTranslations("coursework");
  const { instructions, tasks } = props;
  return (
    <>
      <Notice>{t("previewText")}</Notice>
      {instructions.trim() && (
        <Card className="sm:p-2">
          <Reading text={instructions} />
        </Card>
      )}
      <ol aria-label={t("tasks")} className="flex flex-col gap-4">
        {tasks.map((task, place) => (
          <TaskCard key={task.id} task={task} place={place}>
            {task.question !== undefined && <TrialAnswer task={task} />}
          </TaskCard>
        ))}
      </ol>
    </>
  );
}
