import { resetPortfolioContract } from "@/lib/contract/portfolios";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { resetPortfolio } from "@/lib/server/5-trading/portfolios";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(resetPortfolioContract, async ({ caller, params }) =>
    created(await resetPortfolio(caller, params.id)),
  ),
);
