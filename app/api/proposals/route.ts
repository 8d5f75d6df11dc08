import { createProposalContract, listProposalsContract } from "@/lib/contract/proposals";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { listProposals } from "@/lib/server/7-features/proposals/proposals";
import { propose } from "@/lib/server/7-features/proposals/propose";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listProposalsContract, async ({ caller, query, page, t }) =>
    page(await listProposals(caller, query, t)),
  ),
  route(createProposalContract, async ({ caller, request, t, body }) =>
    created(await propose({ caller, headers: request.headers, t }, body)),
  ),
);
