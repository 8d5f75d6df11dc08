import type { ErrorInfo } from "@/lib/contract/error-info";

/** The server refused, and said why. */
export class ApiRefusal extends Error implements ErrorInfo {
  override readonly name = "ApiRefusal";
  readonly error: string;
  readonly i18nKey: string;
  readonly status: number;
  readonly date: string;
  readonly fields: ErrorInfo["fields"];
  readonly requestId: string;

  constructor(info: ErrorInfo) {
    super(info.message);
    this.error = info.error;
    this.i18nKey = info.i18nKey;
    this.status = info.status;
    this.date = info.date;
    this.fields = info.fields;
    this.requestId = info.requestId;
  }

  /** JSON.stringify would leave out an Error's `message`. */
  toJSON(): ErrorInfo {
    const { error, message, i18nKey, status, date, fields, requestId } = this;
    return { error, message, i18nKey, status, date, fields, requestId };
  }
}

/** No usable answer came: the request may or may not have been carried out. */
export class ApiUnreachable extends Error {
  override readonly name = "ApiUnreachable";

  /** `status` is that of an answer that could not be read, such as a proxy's error page. */
  constructor(
    cause: unknown,
    readonly status?: number,
  ) {
    super("No usable answer came from the server.", { cause });
  }
}

export type ApiFailure = ApiRefusal | ApiUnreachable;

export function isApiFailure(error: unknown): error is ApiFailure {
  return error instanceof ApiRefusal || error instanceof ApiUnreachable;
}

/** A write may have happened although it failed. Repeat it under the same key, or look first. */
export function isOutcomeUnknown(error: unknown): boolean {
  return !(error instanceof ApiRefusal) || error.status >= 500;
}

/** Refused before the request itself was looked at, which says nothing of it or of an earlier attempt. */
export function wasTurnedAway(error: unknown): boolean {
  return error instanceof ApiRefusal && [401, 403, 429].includes(error.status);
}
