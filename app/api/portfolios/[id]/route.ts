import { getPortfolioContract } from "@/lib/contract/portfolios";
import { getPortfolio } from "@/lib/server/5-trading/portfolios";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getPortfolioContract, ({ caller, params }) => getPortfolio(caller, params.id)),
);
