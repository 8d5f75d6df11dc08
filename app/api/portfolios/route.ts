import { listPortfoliosContract } from "@/lib/contract/portfolios";
import { listPortfolios } from "@/lib/server/5-trading/portfolios";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listPortfoliosContract, async ({ caller, query, page }) =>
    page(await listPortfolios(caller, query)),
  ),
);
