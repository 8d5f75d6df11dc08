import type { IdentityFailure } from "@/lib/contract/identity";
import { SECOND_MS } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { enforceRateLimit, type RateLimit } from "@/lib/server/1-runtime/limits/rate-limit";
import { clientAddressOf } from "@/lib/server/1-runtime/requests/sender";
import type { Caller } from "@/lib/server/2-callers/caller";
import { startSession } from "@/lib/server/2-callers/sessions";
import { flowCookie, type Flow } from "./departure";
import { FlowFailure } from "./failure";
import { accountOf, linkAccount } from "./link";
import { admitsNewcomers, newcomerCookie } from "./newcomer";
import { admittedPerson, type Person } from "./person";
import { redeemCode, requireProvider } from "./provider";

/** Each return costs the provider a request. Generous, as a whole school may share an address. */
const RETURNS: RateLimit = {
  name: "identity-returns",
  max: 600,
  windowMs: 60 * SECOND_MS,
  refusal: "identity.busy",
};

interface Landing {
  path: string;
  cookie?: string;
}

function redirect(path: string, ...cookies: (string | undefined)[]): Response {
  const headers = new Headers({ location: path, "cache-control": "no-store" });
  for (const cookie of cookies) if (cookie) headers.append("set-cookie", cookie);
  return new Response(null, { status: 303, headers });
}

function failurePath(reason: IdentityFailure, caller: Caller | null, next = "/"): string {
  const query = new URLSearchParams({ identity: reason, ...(!caller && next !== "/" && { next }) });
  return `${caller ? "/account" : "/sign-in"}?${query.toString()}`;
}

async function signIn(person: Person, next: string, headers: Headers): Promise<Landing> {
  const account = await accountOf(person);
  if (account?.disabled) throw new FlowFailure("disabled");
  if (account) return { path: next, cookie: await startSession(account.id, headers) };
  if (!(await admitsNewcomers())) throw new FlowFailure("closed");
  const path = `/sign-up/finish?${new URLSearchParams({ next }).toString()}`;
  return { path, cookie: await newcomerCookie.seal(person) };
}

async function finish(flow: Flow, caller: Caller | null, request: Request): Promise<Landing> {
  const isLink = flow.linkingTokenHash !== undefined;
  if (isLink && flow.linkingTokenHash !== caller?.tokenHash) throw new FlowFailure("expired");
  await enforceRateLimit(RETURNS, clientAddressOf(request.headers)).catch((error: unknown) => {
    throw error instanceof ApiError ? new FlowFailure("busy") : error;
  });
  const claims = await redeemCode(flow.challenge, new URL(request.url).search);
  const person = admittedPerson(claims, requireProvider());
  if (!isLink || !caller) return signIn(person, flow.next, request.headers);
  await linkAccount(caller, person);
  return { path: flow.next };
}

/** Takes a browser that is back from the provider to its next page. */
export async function returnFromProvider(
  caller: Caller | null,
  request: Request,
): Promise<Response> {
  requireProvider();
  const flow = await flowCookie.open(request.headers);
  // The cookie stays, so that a stray link cannot spoil a sign-in that is under way.
  if (flow?.challenge.state !== new URL(request.url).searchParams.get("state"))
    return redirect(failurePath("expired", caller, flow?.next));
  const { path, cookie } = await finish(flow, caller, request).catch((error: unknown): Landing => {
    if (!(error instanceof FlowFailure)) throw error;
    return { path: failurePath(error.reason, caller, flow.next) };
  });
  return redirect(path, cookie, await flowCookie.clear());
}
