import type { ErrorInfo } from "@/lib/contract/error-info";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { explainRefusal } from "@/lib/server/1-runtime/answers/explain-refusal";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { isLostRace } from "@/lib/server/1-runtime/database/database-errors";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import { outageBehind } from "@/lib/server/1-runtime/monitoring/readiness";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Rendering } from "./formats/choose-rendering";
import { documentOf } from "./formats/document";
import { utf8Type } from "./formats/media-types";

function asApiError(error: unknown, requestId: string): ApiError {
  if (error instanceof ApiError) return error;
  if (isLostRace(error)) return new ApiError(409, "generic.conflict");
  logFailure(error, "request failed", { requestId });
  return outageBehind(error) ?? new ApiError(500, "generic.internal");
}

export function toErrorInfo(refusal: ApiError, t: Translator, requestId: string): ErrorInfo {
  const { error, message, i18nKey, fields } = explainRefusal(refusal, t);
  const { status } = refusal;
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
