import { listTransactionsContract, tradeContract } from "@/lib/contract/transactions";
import { methods } from "@/lib/server/http/methods";
import { accepted, created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";
import { submitTrade } from "@/lib/server/trading/submit-order";
import { listTransactions } from "@/lib/server/trading/transactions";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listTransactionsContract, async ({ caller, query, page, t }) =>
    page(await listTransactions(caller, query, t)),
  ),
  route(tradeContract, async ({ caller, request, t, body }) => {
    const { order, transaction } = await submitTrade({ caller, headers: request.headers, t }, body);
    return transaction ? created(transaction) : accepted(order);
  }),
);
