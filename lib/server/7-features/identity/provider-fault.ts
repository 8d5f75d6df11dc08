import * as oidc from "openid-client";
import { translatorFor } from "@/lib/server/1-runtime/answers/translator";
import { log } from "@/lib/server/1-runtime/log/log";
import { networkFaultOf, type NetworkFault } from "@/lib/server/1-runtime/outbound/network-fault";
import { explainFault, noteOutcome } from "@/lib/server/1-runtime/outbound/service-failures";

type IdentityFault = NetworkFault | "TIMEOUT" | "UNREACHABLE" | "UNREADABLE" | "CLIENT_REFUSED";

/** Undefined for what any visitor can bring about, such as a code that is used twice. */
export function identityFaultOf(error: unknown): IdentityFault | undefined {
  const networkFault = networkFaultOf(error);
  if (networkFault) return networkFault;
  if (error instanceof oidc.WWWAuthenticateChallengeError) return "CLIENT_REFUSED";
  if (error instanceof oidc.ResponseBodyError)
    return error.error === "invalid_client" ? "CLIENT_REFUSED" : undefined;
  if (!(error instanceof oidc.ClientError))
    return error instanceof TypeError ? "UNREACHABLE" : undefined;
  if (error.code === "OAUTH_TIMEOUT") return "TIMEOUT";
  // The cause is a Response where its status or its type was not the expected one.
  const { status } = (error.cause ?? {}) as { status?: number };
  if (status === undefined) return undefined;
  return status >= 500 ? "UNREACHABLE" : "UNREADABLE";
}

export function isOutage(fault: IdentityFault | undefined): boolean {
  return fault !== undefined && fault !== "CLIENT_REFUSED" && fault !== "UNREADABLE";
}

/** Tells the log and the admins. Not the error itself, whose cause may hold tokens and personal details. */
export async function reportFault(error: unknown, fault: IdentityFault | undefined): Promise<void> {
  const { message, cause, error: code } = error as Error & { error?: string };
  const detail = cause instanceof Error ? cause.message : undefined;
  const advice = fault && explainFault("IDENTITY", fault, translatorFor("EN"));
  log.warn({ reason: message, code, detail, advice }, "the identity provider failed");
  if (fault) await noteOutcome("IDENTITY", fault);
}
