import { listPortfoliosContract } from "@/lib/contract/portfolios";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { listPortfolios } from "@/lib/server/trading/portfolios";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listPortfoliosContract, async ({ caller, query, page }) =>
    page(await listPortfolios(caller, query)),
  ),
);
