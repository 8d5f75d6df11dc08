import { processWide } from "../process/process-wide";
import { REQUEST_ID_HEADER } from "./gateway-headers";

/** What the app tells the HTTP server about a request, for its log line and its metrics. */
export interface OpenRequest {
  /** The pattern, never the path: a path may hold a join code. */
  route?: string;
  userId?: string;
  /** Runs once the answer is complete or its connection is lost. */
  onEnd?: () => void;
  /** Set by the HTTP server: drops the connection, with all that is still unsent. */
  cut?: () => void;
}

/** By request id. The HTTP server adds and removes them. */
export const openRequests = processWide("open requests", () => new Map<string, OpenRequest>());

/** Undefined once the client has gone. */
export function openRequestOf(headers: Headers): OpenRequest | undefined {
  return openRequests.get(headers.get(REQUEST_ID_HEADER) ?? "");
}

export function noteRequest(headers: Headers, facts: OpenRequest): void {
  Object.assign(openRequestOf(headers) ?? {}, facts);
}
