import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Field, Input, Textarea } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { NUMBER_TERMS } from "@/lib/client/coursework/assignment-values";
import { TERMS_OF } from "@/lib/domain/coursework/task";
import { withoutControls } from "../answer-field";
import { OptionFields, type TaskFieldsProps } from "./option-fields";
import { useTypedTask } from "./use-typed-task";

export function TaskFields(props: TaskFieldsProps): ReactNode {
  const t = useTranslations("coursework.editor.terms");
  const { task, faultOf, onChange } = props;
  const { description } = useTypedTask()(task);
  const terms = TERMS_OF[task.kind];
  const textField = (name: "question" | "markingNotes" | "explanation"): ReactNode =>
    terms[name] && (
      <Field label={t(name)} error={faultOf(name)}>
        <Textarea
          className="h-auto! min-h-16! field-sizing-content"
          value={task[name]}
          onChange={({ target }) => onChange({ ...task, [name]: withoutControls(target.value) })}
        />
      </Field>
    );
  const kindFault = faultOf("kind");
  return (
    <>
      {kindFault && (
        <div data-faulty tabIndex={-1}>
          <Notice tone="error">{kindFault}</Notice>
        </div>
      )}
      {!terms.question && <p className="text-muted">{description}</p>}
      {textField("question")}
      {terms.options && <OptionFields {...props} />}
      {textField("markingNotes")}
      {textField("explanation")}
      <div className="grid grid-cols-2 items-start gap-3 sm:grid-cols-4">
        {[...NUMBER_TERMS.filter((name) => terms[name]), "points" as const].map((name) => (
          <Field key={name} label={t(name)} error={faultOf(name)}>
            <Input
              inputMode="numeric"
              autoComplete="off"
              value={task[name]}
              onChange={({ target }) => onChange({ ...task, [name]: target.value })}
            />
          </Field>
        ))}
      </div>
    </>
  );
}
