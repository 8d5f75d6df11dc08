import {
  hrefOf,
  type ParamsOf,
  type RouteContract,
  type Unparsed,
} from "@/lib/contract/route-contract";
import type { ApiFailure } from "./errors";

export interface ClientOptions {
  /** The install's address, without /api. Empty for a page's own origin. */
  baseUrl?: string;
  /** A personal token. */
  token?: string;
  /** A function is asked at each request, so that a change of language is followed. */
  headers?: Record<string, string> | (() => Record<string, string>);
  /** How often a call that is safe to repeat is sent again. */
  retries?: number;
  /** For each attempt, until its answer is read whole; 0 for no limit. */
  timeoutMs?: number;
  /** Told before each wait for another attempt, or for the stream's next connection. */
  onRetry?: (failure: ApiFailure, delayMs: number) => void;
  fetch?: (address: string, init: RequestInit) => Promise<Response>;
}

type PathPart<C extends RouteContract> = [keyof ParamsOf<C>] extends [never]
  ? { params?: undefined }
  : { params: ParamsOf<C> };
/** An upload whose other fields may all be left out. */
type IsOptionalForm<C> = C extends { upload: unknown }
  ? object extends Unparsed<C, "body">
    ? true
    : false
  : false;
type BodyPart<C> = C extends { body: unknown }
  ? IsOptionalForm<C> extends true
    ? { body?: Unparsed<C, "body"> }
    : { body: Unparsed<C, "body"> }
  : { body?: undefined };
type FilePart<C> = C extends { upload: unknown } ? { file: Blob } : { file?: undefined };
type KeyPart<C> = C extends { idempotent: true }
  ? { idempotencyKey?: string }
  : { idempotencyKey?: undefined };

export type ApiRequest<C extends RouteContract> = PathPart<C> &
  BodyPart<C> &
  FilePart<C> &
  KeyPart<C> & {
    query?: Unparsed<C, "query">;
    headers?: Record<string, string>;
    signal?: AbortSignal;
  };

/** Any route's request, once the types have done their work. */
export interface AnyRequest {
  params?: unknown;
  query?: unknown;
  body?: unknown;
  file?: Blob;
  idempotencyKey?: string;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

export function addressOf(
  { baseUrl = "" }: ClientOptions,
  contract: RouteContract,
  { params = {}, query }: AnyRequest,
): string {
  const href = hrefOf(
    contract,
    params as ParamsOf<RouteContract>,
    query as Parameters<typeof hrefOf>[2],
  );
  return baseUrl.replace(/\/$/, "") + href;
}

export function headersOf(options: ClientOptions, request: AnyRequest, accept: string): Headers {
  const headers = new Headers({ accept });
  if (options.token) headers.set("authorization", `Bearer ${options.token}`);
  const shared = typeof options.headers === "function" ? options.headers() : options.headers;
  for (const [name, value] of Object.entries({ ...shared, ...request.headers })) {
    headers.set(name, value);
  }
  return headers;
}

/** An upload's fields are its body, without the empty ones. */
export function formOf(file: Blob, body: unknown): FormData {
  const form = new FormData();
  for (const [name, value] of Object.entries(body ?? {})) {
    if ((value ?? "") !== "") form.set(name, String(value));
  }
  form.set("file", file);
  return form;
}
