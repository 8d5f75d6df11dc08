import { deleteTransactionContract, getTransactionContract } from "@/lib/contract/transactions";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { deleteTransaction } from "@/lib/server/trading/delete-transaction";
import { getTransaction } from "@/lib/server/trading/transactions";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getTransactionContract, ({ caller, params, t }) => getTransaction(caller, params.id, t)),
  route(deleteTransactionContract, ({ caller, params, query, t }) =>
    deleteTransaction(caller, params.id, query.reason, t),
  ),
);
