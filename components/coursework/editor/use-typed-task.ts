import { useTranslations } from "next-intl";
import { NUMBER_TERMS, type TaskValues } from "@/lib/client/coursework/assignment-values";
import type { TaskResource } from "@/lib/contract/assignments";
import { TERMS_OF } from "@/lib/domain/coursework/task";

/** Makes of a task that is being typed what a pupil would be sent. */
export function useTypedTask(): (task: TaskValues) => TaskResource {
  const t = useTranslations("task");
  return (task) => {
    const { key: id, kind, question, options } = task;
    const terms = TERMS_OF[kind];
    const head = { id, kind, points: Number(task.points) || 0 };
    if (terms.question)
      return { ...head, question, description: question, ...(terms.options && { options }) };
    const numbers = Object.fromEntries(NUMBER_TERMS.map((name) => [name, Number(task[name]) || 0]));
    return { ...head, description: t(kind, numbers) };
  };
}
