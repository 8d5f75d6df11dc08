import type * as z from "zod";

export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** Who may call at all. Who may see or change a particular thing is its service's decision. */
export type Access = "anyone" | "member" | "admin";

/** What a personal token is for. TRADE includes READ. */
export const TOKEN_SCOPES = ["READ", "TRADE"] as const;
export type TokenScope = (typeof TOKEN_SCOPES)[number];

export interface RouteContract {
  method: Method;
  /** Under /api, with parameters in braces: "/users/{id}". */
  path: string;
  summary: string;
  access: Access;
  /** The least scope with which a token may call it, where not the default of `scopeNeededFor`. */
  tokenScope?: TokenScope | "NONE";
  /** The write honours `Idempotency-Key`, so that it is safe to repeat under one key. */
  idempotent?: true;
  query?: z.ZodType;
  /** With `upload`, the form's other fields. */
  body?: z.ZodType;
  /** A field that an earlier release took as read-only, and that stays so when sent `beside` another. */
  ignoredBeside?: { field: string; beside: string };
  /** The body is a multipart form with a `file` of at most this size. */
  upload?: { maxBytes: number };
  /** Absent where the answer is empty or is not data. */
  response?: z.ZodType;
  /** Of an answer that is not data, such as a picture. */
  mediaType?: string;
  /**
   * On success; by default 200, or 204 where there is no answer. A `response` that is a union has
   * an option for each, in order.
   */
  statuses?: readonly (200 | 201 | 202 | 204 | 303)[];
  /** Takes and gives JSON alone, for data whose shape no other format can hold. */
  jsonOnly?: boolean;
  /** Answered outside the route wrapper: plain JSON, whatever is asked for, and no ETag. */
  bare?: true;
  /** Fields of the answer that change without a write, such as "clock.date". If-Match ignores them. */
  volatile?: readonly string[];
}

export function defineRoute<const C extends RouteContract>(contract: C): C {
  return contract;
}

/** Unless its contract says otherwise, a token may read, but not write or use an admin's route. */
export function scopeNeededFor({ method, access, tokenScope }: RouteContract): TokenScope | "NONE" {
  return tokenScope ?? (method === "GET" && access !== "admin" ? "READ" : "NONE");
}

type ParamNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | ParamNames<Rest>
  : never;

export type ParamsOf<C extends RouteContract> = Record<ParamNames<C["path"]>, string>;

export type Parsed<C, Part extends "query" | "body" | "response"> =
  C extends Record<Part, infer Schema extends z.ZodType> ? z.output<Schema> : undefined;

export type Unparsed<C, Part extends "query" | "body"> =
  C extends Record<Part, infer Schema extends z.ZodType> ? z.input<Schema> : undefined;

type QueryValues = Readonly<
  Record<string, string | number | boolean | readonly string[] | null | undefined>
>;

/** Its fixed parts at the even places, and the names of its parameters between them. */
const pathParts = new Map<string, string[]>();

function pathOf({ path }: RouteContract, params: Readonly<Record<string, string>>): string {
  let parts = pathParts.get(path);
  if (!parts) pathParts.set(path, (parts = path.split(/\{(\w+)\}/)));
  return parts.reduce(
    (text, part, place) => text + (place % 2 ? encodeURIComponent(params[part] ?? "") : part),
    "/api",
  );
}

/** The address of a route. Links and the client both use it, so neither spells a path itself. */
export function hrefOf<C extends RouteContract>(
  contract: C,
  params: ParamsOf<C>,
  query: QueryValues = {},
): string {
  const path = pathOf(contract, params);
  let search: URLSearchParams | undefined;
  for (const name in query) {
    const value = query[name];
    if (value === undefined || value === null || value === "") continue;
    for (const each of typeof value === "object" ? value : [value])
      (search ??= new URLSearchParams()).append(name, String(each));
  }
  return search ? `${path}?${search.toString()}` : path;
}
