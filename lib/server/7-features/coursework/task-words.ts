import type { Progress } from "@/lib/domain/coursework/check-task";
import { isQuestion, type CheckedTerms, type Task } from "@/lib/domain/coursework/task";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";

export function describeTask(task: Task, t: Translator): string {
  return isQuestion(task) ? task.question : t(`task.${task.kind}`, task);
}

export function describeMissing(
  task: CheckedTerms,
  { have, need, ticker, percent }: Progress,
  t: Translator,
): string {
  const values = { ...task, have, left: need - have };
  if (task.kind === "KEEP_BELOW_SHARE" && ticker === undefined)
    return t("task.missing.nothingHeld");
  if (percent !== undefined) return t("task.missing.tooLittle", { ...values, have: percent });
  return t(`task.missing.${task.kind}`, { ...values, ticker: ticker ?? "" });
}
