import { getIndustryContract } from "@/lib/contract/market";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { industriesOf, pickNamed } from "@/lib/server/market/directory";
import { openMarket } from "@/lib/server/market/open-feed";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getIndustryContract, async ({ caller, params, query, t }) =>
    pickNamed(
      industriesOf(await openMarket(caller, query.game), t),
      params.id,
      "industry.not.found",
    ),
  ),
);
