import { identityCallbackContract, MAX_NEXT_LENGTH } from "@/lib/contract/identity";
import { hrefOf } from "@/lib/contract/route-contract";
import { sameSitePath } from "@/lib/contract/same-site-path";
import { settings } from "@/lib/server/1-runtime/process/settings";
import { isHttps } from "@/lib/server/1-runtime/requests/sender";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getAccount } from "../accounts/account";
import { requireCurrentPassword } from "../accounts/change-account";
import { authorizationUrl, newChallenge, requireProvider, type Challenge } from "./provider";
import { sealedCookie } from "./sealed-cookie";

export interface Flow {
  challenge: Challenge;
  /** The page to end on. */
  next: string;
  /** Set for a link: the sign-in that asked for it, which alone may finish it. */
  linkingTokenHash?: string;
}

interface Departure {
  url: string;
  cookie: string;
}

export const flowCookie = sealedCookie<Flow>("flow");

async function depart(headers: Headers, aim: Omit<Flow, "challenge">): Promise<Departure> {
  const scheme = isHttps(headers) ? "https" : "http";
  // A forged Host gains nothing: the provider returns only to addresses registered with it.
  const origin = settings().publicUrl ?? `${scheme}://${headers.get("host") ?? ""}`;
  const challenge = newChallenge(origin + hrefOf(identityCallbackContract, {}));
  const url = await authorizationUrl(challenge, aim.linkingTokenHash !== undefined);
  return { url, cookie: await flowCookie.seal({ challenge, ...aim }) };
}

export function startSignIn(headers: Headers, next: string | undefined): Promise<Departure> {
  const path = sameSitePath(next);
  // Escaping may have made it longer.
  return depart(headers, { next: path.length > MAX_NEXT_LENGTH ? "/" : path });
}

/** A link outlasts a change of password, so a browser left signed in must not be enough for one. */
export async function startLink(
  caller: Caller,
  headers: Headers,
  currentPassword: string | undefined,
): Promise<Departure> {
  requireProvider();
  await requireCurrentPassword(await getAccount(caller, "me"), currentPassword);
  return depart(headers, { next: "/account", linkingTokenHash: caller.tokenHash });
}
