import type { Page, PageRequest } from "@/lib/contract/paging";
import type { ParamsOf, Parsed, RouteContract } from "@/lib/contract/route-contract";
import { toPage, type Slice } from "@/lib/server/1-runtime/answers/paging";
import { Cacheable, type Bytes, type Reply } from "@/lib/server/1-runtime/answers/reply";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import type { UploadedFile } from "@/lib/server/1-runtime/requests/uploaded-file";
import type { Caller } from "@/lib/server/2-callers/caller";
import { admit } from "./admit";
import { renderCacheable } from "./answer-cache";
import { stableTagOf, writeIfUnchanged } from "./entity-tag";
import { chooseRendering } from "./formats/choose-rendering";
import { download } from "./formats/download";
import { parseInput } from "./parse-input";
import { NOTHING_SENT, readSent } from "./read-body";
import { render } from "./render";

/** A request whose sender and language are known. */
export interface RequestContext {
  request: Request;
  url: URL;
  /** The values of the path's parameters, in order. */
  pathValues: readonly unknown[];
  caller: Caller | null;
  t: Translator;
}

export interface RouteInput<C extends RouteContract> {
  caller: C["access"] extends "anyone" ? Caller | null : Caller;
  params: ParamsOf<C>;
  query: Parsed<C, "query">;
  body: Parsed<C, "body">;
  file: C extends { upload: unknown } ? UploadedFile : undefined;
  t: Translator;
  request: Request;
  url: URL;
  setCookie: (cookie: string) => void;
  /** Wraps one page of a list in its envelope. */
  page: <Item>(slice: Slice<Item>) => Page<Item>;
}

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a handler that deletes returns nothing
type NoData = void | Bytes | Response;
type Result<C> = C extends { response: unknown }
  ? Parsed<C, "response"> | Reply<Parsed<C, "response">> | Cacheable<Parsed<C, "response">>
  : NoData;

/** A route that replaces or changes a resource must say how to read it, for If-Match. */
type ReadCurrent<C extends RouteContract> = C["method"] extends "PUT" | "PATCH"
  ? [readCurrent: (input: RouteInput<C>) => Promise<Parsed<C, "response">>]
  : [];

export interface Route {
  contract: RouteContract;
  serve: (context: RequestContext) => Promise<Response>;
}

async function resourceOf(result: unknown): Promise<object> {
  return (result instanceof Cacheable ? result.make() : result) as object;
}

/** Gives a handler checked input, and turns what it returns into an HTTP answer. */
export function route<C extends RouteContract>(
  contract: C,
  handler: (input: RouteInput<C>) => Result<C> | Promise<Result<C>>,
  ...[readCurrent]: ReadCurrent<C>
): Route {
  // Next.js wants one name for each folder level, which /indices/{id} and /indices/{market}/{id} lack.
  const paramNames = contract.path.match(/(?<=\{)\w+/g) ?? [];

  async function serve(context: RequestContext): Promise<Response> {
    const { request, url, pathValues, caller, t } = context;
    const params: Record<string, unknown> = {};
    for (const [place, name] of paramNames.entries()) params[name] = pathValues[place];
    admit(contract, caller, request.headers);
    const rendering = chooseRendering(contract, request, url);
    const sent =
      contract.body || contract.upload ? await readSent(contract, request) : NOTHING_SENT;
    const { query, body } = parseInput(contract, url, params, sent);
    const cookies: string[] = [];
    const setCookie = (cookie: string): void => void cookies.push(cookie);
    const inputWith = (query: unknown): RouteInput<C> => {
      const page: RouteInput<C>["page"] = (slice) => toPage(slice, query as PageRequest, url);
      return {
        query,
        body,
        file: sent.file,
        caller,
        params,
        t,
        request,
        url,
        setCookie,
        page,
      } as RouteInput<C>;
    };
    if (rendering?.download && rendering.csv) {
      return download(contract, rendering.csv, async (page) =>
        resourceOf(await handler(inputWith({ ...(query as object), ...page }))),
      );
    }

    const input = inputWith(query);
    const ifMatch = readCurrent && request.headers.get("if-match");
    const result: unknown = await (ifMatch
      ? writeIfUnchanged(
          ifMatch,
          async () => stableTagOf(contract, await readCurrent(input)),
          async () => handler(input),
        )
      : handler(input));
    if (result instanceof Cacheable) return renderCacheable(contract, result, context, rendering);
    const response = render(contract, result, request, rendering);
    for (const cookie of cookies) response.headers.append("set-cookie", cookie);
    return response;
  }
  return { contract, serve };
}
