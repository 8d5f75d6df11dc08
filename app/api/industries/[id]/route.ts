import { getIndustryContract } from "@/lib/contract/market";
import { industriesOf, pickNamed } from "@/lib/server/4-prices/market/directory";
import { openMarket } from "@/lib/server/4-prices/market/open-feed";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getIndustryContract, async ({ caller, params, query, t }) =>
    pickNamed(
      industriesOf(await openMarket(caller, query.game), t),
      params.id,
      "industry.not.found",
    ),
  ),
);
