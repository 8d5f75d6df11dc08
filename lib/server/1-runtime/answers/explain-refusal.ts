import type { ErrorInfo } from "@/lib/contract/error-info";
import { MAX_VIOLATIONS, type ApiError } from "./api-error";
import type { Translator } from "./translator";

const MAX_FIELD_NAME_LENGTH = 100;

/** A refusal in the reader's language. `error` is its particular cause, and `message` its general one. */
export function explainRefusal(
  { key, details }: Pick<ApiError, "key" | "details">,
  t: Translator,
): Pick<ErrorInfo, "error" | "message" | "i18nKey" | "fields"> {
  const i18nKey = `error.api.${key}` as const;
  const message = t(i18nKey);
  const fields = (details.violations ?? []).slice(0, MAX_VIOLATIONS).map((violation) => ({
    field: violation.field.slice(0, MAX_FIELD_NAME_LENGTH),
    message: t.find(violation.i18nKey, violation.values) ?? message,
    i18nKey: violation.i18nKey,
  }));
  const listed = fields.map((at) => (at.field ? `[${at.field}] ${at.message}` : at.message));
  const { cause, values } = details;
  const particular = cause
    ? t(cause.key, cause.values)
    : values && t.find(`particular.${key}`, values);
  const error = particular ?? (listed.length > 0 ? listed.join("; ") : message);
  return { error, message, i18nKey, fields };
}
