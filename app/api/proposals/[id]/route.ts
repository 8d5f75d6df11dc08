import { getProposalContract } from "@/lib/contract/proposals";
import { getProposal } from "@/lib/server/7-features/proposals/proposals";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getProposalContract, ({ caller, params, t }) => getProposal(caller, params.id, t)),
);
