import { listFormerMembersContract } from "@/lib/contract/members";
import { listFormerMembers } from "@/lib/server/7-features/hosting/former-members";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listFormerMembersContract, async ({ caller, params, query, page }) =>
    page(await listFormerMembers(caller, params.id, query)),
  ),
);
