import { useTranslations } from "next-intl";
import type { BaseSyntheticEvent } from "react";
import {
  useForm,
  type DefaultValues,
  type FieldErrors,
  type FieldValues,
  type Path,
  type UseFormReturn,
} from "react-hook-form";
import type * as z from "zod";
import { ApiRefusal } from "@/lib/api-client/errors";
import { validate } from "@/lib/contract/violations";
import { useErrorText } from "../api/use-error-text";
import { useEdits } from "./use-edits";

interface ContractFormOptions<Values extends FieldValues, Body> {
  /** Every field of the form. */
  defaultValues: Values;
  /** `defaultValues` are what is stored now. Only the fields that the user changes are sent. */
  editsStored?: boolean;
  /** Turns what was typed into what the schema takes, where the two differ. */
  toInput?: (values: Values) => unknown;
  /** The form's names for fields that `toInput` puts elsewhere. */
  shownAs?: Readonly<Record<string, keyof Values & string>>;
  /** A failure is shown at its fields, or else as `formError`. What was typed stays. */
  onSubmit: (body: Body) => Promise<unknown>;
}

export interface ContractForm<Values extends FieldValues, Body> {
  form: UseFormReturn<Values, unknown, Body>;
  submit: (event?: BaseSyntheticEvent) => void;
  errorOf: (field: keyof Values & string) => string | undefined;
  formError: string | undefined;
  isSubmitting: boolean;
}

/** Stands for any field that the form does not show. */
const WHOLE_FORM = "wholeForm";

/** A form that is checked by the same schema, and in the same words, as its route. */
export function useContractForm<S extends z.ZodType<FieldValues>, Values extends FieldValues>(
  schema: S,
  {
    defaultValues,
    editsStored,
    toInput,
    shownAs,
    onSubmit,
  }: ContractFormOptions<Values, z.output<S>>,
): ContractForm<Values, z.output<S>> {
  const t = useTranslations();
  const errorText = useErrorText();
  const isShown = (field: string): boolean => Object.hasOwn(defaultValues, field);
  const renamed = <Fault extends { field: string }>(fault: Fault): Fault => ({
    ...fault,
    field: shownAs?.[fault.field] ?? fault.field,
  });

  const form = useForm<Values, unknown, z.output<S>>({
    defaultValues: defaultValues as DefaultValues<Values>,
    resolver: (values) => {
      const checked = validate(schema, toInput ? toInput(values) : values);
      if (checked.ok) return { values: checked.value, errors: {} };
      const errors: Record<string, { type: string; message: string }> = {};
      for (const { field, i18nKey, values: words } of checked.violations.map(renamed)) {
        errors[isShown(field) ? field : WHOLE_FORM] ??= {
          type: "rule",
          message: t(i18nKey, words),
        };
      }
      return { values: {}, errors: errors as FieldErrors<Values> };
    },
  });

  const sendEdits = useEdits(form, editsStored ? defaultValues : null);

  const showFailure = (error: unknown): void => {
    const fields = error instanceof ApiRefusal ? error.fields.map(renamed) : [];
    const shown = fields.filter(({ field }) => isShown(field));
    shown.forEach(({ field, message }, index) => {
      form.setError(field as Path<Values>, { message }, { shouldFocus: index === 0 });
    });
    if (shown.length === 0 || shown.length < fields.length) {
      form.setError("root", { message: errorText(error) });
    }
  };

  const { errors, isSubmitting } = form.formState;
  const messages = errors as Record<string, { message?: string } | undefined>;
  return {
    form,
    isSubmitting,
    submit: (event) =>
      void form.handleSubmit((body) => sendEdits(body, onSubmit).catch(showFailure))(event),
    errorOf: (field) => messages[field]?.message,
    formError: (messages.root ?? messages[WHOLE_FORM])?.message,
  };
}
