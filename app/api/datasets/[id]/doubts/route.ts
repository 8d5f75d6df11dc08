import { listDoubtsContract } from "@/lib/contract/doubts";
import { listDoubts } from "@/lib/server/4-prices/datasets/doubts/doubts";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listDoubtsContract, async ({ caller, params, query, page, t }) =>
    page(await listDoubts(caller, params.id, query, t)),
  ),
);
