import { withdrawProposalContract } from "@/lib/contract/proposals";
import { withdrawProposal } from "@/lib/server/7-features/proposals/vote";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(withdrawProposalContract, ({ caller, params, t }) =>
    withdrawProposal(caller, params.id, t),
  ),
);
