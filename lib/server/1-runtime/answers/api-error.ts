import type { Violation } from "@/lib/contract/violations";
import type { MessageKey } from "./messages";
import type { MessageValues } from "./translator";

type After<Key, Prefix extends string> = Key extends `${Prefix}${infer Rest}` ? Rest : never;

/** An `i18nKey` without its leading "error.api.". */
export type ErrorKey = After<MessageKey, "error.api.">;

/** A body of ten thousand unknown fields must not get ten thousand answers. */
export const MAX_VIOLATIONS = 100;

export interface ErrorDetails {
  /** For the particular cause: the message "particular.<key>", where there is one. */
  values?: MessageValues;
  /** The particular cause, where one key has several. */
  cause?: { key: MessageKey; values?: MessageValues };
  violations?: Violation[];
  headers?: Record<string, string>;
}

/** A refusal with a known cause. Anything else that is thrown becomes a 500. */
export class ApiError extends Error {
  override readonly name = "ApiError";

  constructor(
    readonly status: number,
    readonly key: ErrorKey,
    readonly details: ErrorDetails = {},
  ) {
    super(key);
  }
}

export function invalid(...violations: Violation[]): ApiError {
  return new ApiError(400, "generic.provided.request.parameters.not.valid", { violations });
}

export function unreadableBody(key?: MessageKey, values?: MessageValues): ApiError {
  return new ApiError(400, "generic.provided.request.body.not.valid", {
    cause: key && { key, values },
  });
}

export function unsupportedType(...expected: string[]): ApiError {
  return new ApiError(415, "generic.media.type.unsupported", {
    values: { expected: expected.join(", ") },
  });
}
