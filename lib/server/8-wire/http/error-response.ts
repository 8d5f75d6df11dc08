import type { ErrorInfo } from "@/lib/contract/error-info";
import { ApiError, MAX_VIOLATIONS } from "@/lib/server/1-runtime/answers/api-error";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { isLostRace } from "@/lib/server/1-runtime/database/database-errors";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import { outageBehind } from "@/lib/server/1-runtime/monitoring/readiness";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Rendering } from "./formats/choose-rendering";
import { documentOf } from "./formats/document";
import { utf8Type } from "./formats/media-types";

const MAX_FIELD_NAME_LENGTH = 100;

function asApiError(error: unknown, requestId: string): ApiError {
  if (error instanceof ApiError) return error;
  if (isLostRace(error)) return new ApiError(409, "generic.conflict");
  logFailure(error, "request failed", { requestId });
  return outageBehind(error) ?? new ApiError(500, "generic.internal");
}

export function toErrorInfo(
  { status, key, details }: ApiError,
  t: Translator,
  requestId: string,
): ErrorInfo {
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
  return { error, message, i18nKey, status, date: clock.now().toISOString(), fields, requestId };
}

export function errorResponse(
  error: unknown,
  t: Translator,
  requestId: string,
  rendering: Rendering,
): Response {
  const refusal = asApiError(error, requestId);
  const text = documentOf("errorInfo", toErrorInfo(refusal, t, requestId), rendering);
  const headers = {
    "cache-control": "no-store",
    ...refusal.details.headers,
    "content-type": utf8Type(rendering.mediaType),
    "content-length": String(Buffer.byteLength(text)),
  };
  return new Response(text, { status: refusal.status, headers });
}
