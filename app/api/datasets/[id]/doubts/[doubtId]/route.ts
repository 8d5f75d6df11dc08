import { decideDoubtContract, getDoubtContract } from "@/lib/contract/doubts";
import { decideDoubt, getDoubt } from "@/lib/server/4-prices/datasets/doubts/doubts";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getDoubtContract, ({ caller, params, t }) => getDoubt(caller, params, t)),
  route(
    decideDoubtContract,
    ({ caller, params, body, t }) => decideDoubt(caller, params, body, t),
    ({ caller, params, t }) => getDoubt(caller, params, t),
  ),
);
