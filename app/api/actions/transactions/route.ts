import { listTransactionsContract, tradeContract } from "@/lib/contract/transactions";
import { accepted, created } from "@/lib/server/1-runtime/answers/reply";
import { submitTrade } from "@/lib/server/5-trading/submit-order";
import { listTransactions } from "@/lib/server/5-trading/transactions";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listTransactionsContract, async ({ caller, query, page, t }) =>
    page(await listTransactions(caller, query, t)),
  ),
  route(tradeContract, async ({ caller, request, t, body }) => {
    const { order, transaction } = await submitTrade({ caller, headers: request.headers, t }, body);
    return transaction ? created(transaction) : accepted(order);
  }),
);
