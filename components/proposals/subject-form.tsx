"use client";

import { useTranslations } from "next-intl";
import type { ReactNode, SyntheticEvent } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { isOutcomeUnknown } from "@/lib/api-client/errors";
import { useErrorText } from "@/lib/client/api/use-error-text";
import type { ProposalForm, Subject } from "./use-proposal-form";

interface SubjectFormProps {
  form: ProposalForm;
  subject: Subject;
  label: string;
  /** Shows the subject. */
  children?: ReactNode;
}

/** Proposes something that has been put together elsewhere. */
export function SubjectForm({ form, subject, label, children }: SubjectFormProps): ReactNode {
  const t = useTranslations("proposals.form");
  const errorText = useErrorText();
  const { error, isPending } = form.sending;
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    form.propose(subject);
  };
  return (
    <form noValidate onSubmit={submit} className="flex flex-col gap-3">
      {children}
      {form.fields}
      <Notice tone="error">
        {error && (isOutcomeUnknown(error) ? t("outcomeUnknown") : errorText(error))}
      </Notice>
      <Button type="submit" variant="primary" busy={isPending}>
        {label}
      </Button>
    </form>
  );
}
