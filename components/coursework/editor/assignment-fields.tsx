import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Checkbox, Field, Input, Textarea } from "@/components/ui/field";
import type { AssignmentForm } from "@/lib/client/coursework/use-assignment-form";
import { LAST_DAY } from "@/lib/contract/fields";
import { withoutControls } from "../answer-field";

export function TextFields({ form }: { form: AssignmentForm }): ReactNode {
  const t = useTranslations("coursework.editor");
  const { values, faults, edit } = form;
  return (
    <Card>
      <div className="flex flex-col gap-4">
        <Field label={t("title")} error={faults.title}>
          <Input
            autoComplete="off"
            value={values.title}
            onChange={({ target }) => edit({ title: target.value })}
          />
        </Field>
        <Field label={t("instructions")} hint={t("instructionsHint")} error={faults.instructions}>
          <Textarea
            className="h-auto! max-h-[70vh] min-h-28! leading-6 field-sizing-content"
            value={values.instructions}
            onChange={({ target }) => edit({ instructions: withoutControls(target.value) })}
          />
        </Field>
      </div>
    </Card>
  );
}

export function DateFields({ form }: { form: AssignmentForm }): ReactNode {
  const t = useTranslations("coursework.editor");
  const { values, faults, edit } = form;
  const [now] = useState(() => new Date());
  const hints = {
    openDate: t("openDateHint"),
    dueDate: t(new Date(values.dueDate) < now ? "dueDatePassed" : "dueDateHint"),
  };
  const checkbox = (name: "acceptsLate" | "showKeys"): ReactNode => (
    <Checkbox
      label={t(name)}
      hint={t(`${name}Hint`)}
      checked={values[name]}
      onChange={({ target }) => edit({ [name]: target.checked })}
    />
  );
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone.replaceAll("_", " ");
  return (
    <Card title={t("dates")} description={t("datesText", { zone })}>
      <div className="flex flex-col gap-4">
        <div className="grid items-start gap-4 sm:grid-cols-2">
          {(["openDate", "dueDate"] as const).map((name) => (
            <Field key={name} label={t(name)} hint={hints[name]} error={faults[name]}>
              <Input
                type="datetime-local"
                max={`${LAST_DAY}T23:59`}
                value={values[name]}
                onChange={({ target }) => edit({ [name]: target.value })}
              />
            </Field>
          ))}
        </div>
        {checkbox("acceptsLate")}
        {values.tasks.some(({ kind }) => kind === "MULTIPLE_CHOICE") && checkbox("showKeys")}
      </div>
    </Card>
  );
}
