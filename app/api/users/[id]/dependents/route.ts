import { getDependentsContract } from "@/lib/contract/hosts";
import { getDependents } from "@/lib/server/7-features/accounts/dependents";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getDependentsContract, ({ caller, params }) => getDependents(caller, params.id)),
);
