import { getStatementContract } from "@/lib/contract/portfolios";
import { readStatement } from "@/lib/server/5-trading/statement";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getStatementContract, async ({ caller, params, query, page, t }) =>
    page(await readStatement(caller, params.id, query, t)),
  ),
);
