"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode, type Ref } from "react";
import { Field, Input } from "@/components/ui/field";

interface NoteFieldProps {
  ref: Ref<HTMLInputElement>;
  required: boolean;
  value: string;
  error?: string;
  onChange: (note: string) => void;
}

/** Where a game does not ask for a reason, the field waits behind a link. */
export function NoteField({ required, error, onChange, ...input }: NoteFieldProps): ReactNode {
  const t = useTranslations("ticket");
  const [isAskedFor, setAskedFor] = useState(false);
  if (!required && !isAskedFor) {
    return (
      <button
        type="button"
        className="link self-start py-1 text-[13px]"
        onClick={() => setAskedFor(true)}
      >
        {t("addNote")}
      </button>
    );
  }
  return (
    <Field label={t("note")} hint={t(required ? "noteRequired" : "noteOptional")} error={error}>
      <Input
        {...input}
        required={required}
        autoFocus={isAskedFor}
        autoComplete="off"
        onChange={({ target }) => onChange(target.value)}
      />
    </Field>
  );
}
