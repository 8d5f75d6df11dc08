import { errorInfoSchema, type ErrorInfo } from "@/lib/contract/error-info";
import {
  hrefOf,
  type ParamsOf,
  type Parsed,
  type RouteContract,
  type Unparsed,
} from "@/lib/contract/route-contract";

/** The server refused, and said why. */
export class ApiRefusal extends Error {
  constructor(readonly info: ErrorInfo) {
    super(info.error);
    this.name = "ApiRefusal";
  }
}

/** No usable answer came: the request may or may not have been carried out. */
export class ApiUnreachable extends Error {
  constructor(cause: unknown) {
    super("The server could not be reached.", { cause });
    this.name = "ApiUnreachable";
  }
}

type PathPart<C extends RouteContract> = [keyof ParamsOf<C>] extends [never]
  ? { params?: undefined }
  : { params: ParamsOf<C> };
type BodyPart<C> = C extends { body: unknown }
  ? { body: Unparsed<C, "body"> }
  : { body?: undefined };

export type ApiRequest<C extends RouteContract> = PathPart<C> &
  BodyPart<C> & {
    query?: Unparsed<C, "query">;
    /** Sending a trade again with the same key cannot make it happen twice. */
    idempotencyKey?: string;
    signal?: AbortSignal;
  };

export function addressOf<C extends RouteContract>(
  contract: C,
  request: { params?: unknown; query?: unknown },
): string {
  const query = request.query as Record<string, string | number | undefined> | undefined;
  return hrefOf(contract, (request.params ?? {}) as ParamsOf<C>, query);
}

/** Checks an answer against its contract. Fields that the contract does not know are dropped. */
export function readAnswer<C extends RouteContract>(
  contract: C,
  status: number,
  text: string,
): Parsed<C, "response"> {
  let refusal: ErrorInfo;
  try {
    const json: unknown = text === "" ? undefined : JSON.parse(text);
    if (status < 400) return contract.response?.parse(json) as Parsed<C, "response">;
    refusal = errorInfoSchema.parse(json);
  } catch (cause) {
    // A proxy's error page, for instance.
    throw new ApiUnreachable(cause);
  }
  throw new ApiRefusal(refusal);
}

export interface ClientOptions {
  /** Empty for the page's own origin. */
  baseUrl?: string;
  /** Asked for at each request, so that a change of language is followed. */
  headers?: () => Record<string, string>;
}

export type ApiCall = <C extends RouteContract>(
  contract: C,
  request: ApiRequest<C>,
) => Promise<Parsed<C, "response">>;

export function createApiClient({ baseUrl = "", headers }: ClientOptions = {}): ApiCall {
  return async (contract, request) => {
    const sent = new Headers({ accept: "application/json", ...headers?.() });
    if (request.body !== undefined) sent.set("content-type", "application/json");
    if (request.idempotencyKey) sent.set("idempotency-key", request.idempotencyKey);
    let response: Response;
    let text: string;
    try {
      response = await fetch(baseUrl + addressOf(contract, request), {
        method: contract.method,
        headers: sent,
        body: request.body === undefined ? undefined : JSON.stringify(request.body),
        signal: request.signal,
      });
      text = await response.text();
    } catch (cause) {
      throw request.signal?.aborted ? cause : new ApiUnreachable(cause);
    }
    return readAnswer(contract, response.status, text);
  };
}
