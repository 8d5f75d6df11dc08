import { resetPortfolioContract } from "@/lib/contract/portfolios";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";
import { resetPortfolio } from "@/lib/server/trading/portfolios";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(resetPortfolioContract, async ({ caller, params }) =>
    created(await resetPortfolio(caller, params.id)),
  ),
);
