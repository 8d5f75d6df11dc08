import { getStatementContract } from "@/lib/contract/portfolios";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { readStatement } from "@/lib/server/trading/statement";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getStatementContract, async ({ caller, params, query, page, t }) =>
    page(await readStatement(caller, params.id, query, t)),
  ),
);
