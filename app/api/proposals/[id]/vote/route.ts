import { voteContract } from "@/lib/contract/proposals";
import { getProposal } from "@/lib/server/7-features/proposals/proposals";
import { castVote } from "@/lib/server/7-features/proposals/vote";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(
    voteContract,
    ({ caller, params, body, t }) => castVote(caller, params.id, body.vote, t),
    ({ caller, params, t }) => getProposal(caller, params.id, t),
  ),
);
