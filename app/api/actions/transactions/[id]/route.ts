import { deleteTransactionContract, getTransactionContract } from "@/lib/contract/transactions";
import { deleteTransaction } from "@/lib/server/5-trading/delete-transaction";
import { getTransaction } from "@/lib/server/5-trading/transactions";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getTransactionContract, ({ caller, params, t }) => getTransaction(caller, params.id, t)),
  route(deleteTransactionContract, ({ caller, params, query, t }) =>
    deleteTransaction(caller, params.id, query.reason, t),
  ),
);
