import { scopeNeededFor, type RouteContract } from "@/lib/contract/route-contract";
import { isAdmin, type Caller } from "../accounts/caller";
import { ApiError } from "./api-error";
import { challenge } from "./bearer";
import { comesFromForeignPage } from "./same-origin";

/** Whether the caller may use a route at all: signed in, an admin, or with a token that reaches it. */
export function requireAccess(contract: RouteContract, caller: Caller | null): void {
  if (contract.access !== "anyone" && !caller)
    throw new ApiError(401, "auth.required", { headers: challenge() });
  if (caller?.tokenScope) {
    const needed = scopeNeededFor(contract);
    if (needed === "NONE")
      throw new ApiError(403, "auth.token.not.accepted", {
        headers: challenge({ error: "insufficient_scope" }),
      });
    if (needed === "TRADE" && caller.tokenScope !== "TRADE")
      throw new ApiError(403, "auth.token.trade.required", {
        headers: challenge({ error: "insufficient_scope", scope: needed }),
      });
  }
  if (contract.access === "admin" && !isAdmin(caller))
    throw new ApiError(403, "auth.admin.required");
}

export function admit(contract: RouteContract, caller: Caller | null, headers: Headers): void {
  requireAccess(contract, caller);
  // A browser adds no token by itself. A visitor is checked too, or another site could sign them in
  // to its own account.
  if (contract.method !== "GET" && !caller?.tokenScope && comesFromForeignPage(headers))
    throw new ApiError(403, "auth.origin.foreign");
}
