import { EXPECTED_USER_HEADER } from "@/lib/contract/expected-user";
import { scopeNeededFor, type RouteContract } from "@/lib/contract/route-contract";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { challenge } from "@/lib/server/1-runtime/requests/bearer";
import { isAdmin, mayCall, type Caller } from "@/lib/server/2-callers/caller";
import { comesFromForeignPage } from "./same-origin";

function outOfScope(contract: RouteContract): ApiError {
  const error = "insufficient_scope";
  return scopeNeededFor(contract) === "TRADE"
    ? new ApiError(403, "auth.token.trade.required", {
        headers: challenge({ error, scope: "TRADE" }),
      })
    : new ApiError(403, "auth.token.not.accepted", { headers: challenge({ error }) });
}

/** Refuses a caller who may not use the route at all: for want of a sign-in, a scope or a role. */
export function requireAccess(contract: RouteContract, caller: Caller | null): void {
  if (contract.access !== "anyone" && !caller)
    throw new ApiError(401, "auth.required", { headers: challenge() });
  if (!mayCall(caller, contract)) throw outOfScope(contract);
  if (contract.access === "admin" && !isAdmin(caller) && !caller?.ownerIsAdmin)
    throw new ApiError(403, "auth.admin.required");
}

export function admit(contract: RouteContract, caller: Caller | null, headers: Headers): void {
  const expectedId = headers.get(EXPECTED_USER_HEADER);
  if (expectedId && expectedId.toLowerCase() !== caller?.id.toLowerCase())
    throw new ApiError(401, "auth.ended", { headers: challenge() });
  requireAccess(contract, caller);
  // A browser adds no token by itself. A visitor is checked too, or another site could sign them in
  // to its own account.
  if (contract.method !== "GET" && !caller?.tokenScope && comesFromForeignPage(headers))
    throw new ApiError(403, "auth.origin.foreign");
}
