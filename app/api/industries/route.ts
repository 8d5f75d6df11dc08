import { listIndustriesContract } from "@/lib/contract/market";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { industriesOf, sliceOfNamed } from "@/lib/server/market/directory";
import { openMarket } from "@/lib/server/market/open-feed";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listIndustriesContract, async ({ caller, query, page, t }) =>
    page(sliceOfNamed(industriesOf(await openMarket(caller, query.game), t), query)),
  ),
);
