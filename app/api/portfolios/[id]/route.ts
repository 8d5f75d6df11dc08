import { getPortfolioContract } from "@/lib/contract/portfolios";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { getPortfolio } from "@/lib/server/trading/portfolios";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getPortfolioContract, ({ caller, params }) => getPortfolio(caller, params.id)),
);
