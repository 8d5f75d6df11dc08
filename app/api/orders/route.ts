import { listOrdersContract, placeOrderContract } from "@/lib/contract/orders";
import { methods } from "@/lib/server/http/methods";
import { created } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";
import { listOrders } from "@/lib/server/trading/orders";
import { submitOrder } from "@/lib/server/trading/submit-order";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listOrdersContract, async ({ caller, query, page, t }) =>
    page(await listOrders(caller, query, t)),
  ),
  route(placeOrderContract, async ({ caller, request, t, body }) =>
    created(await submitOrder({ caller, headers: request.headers, t }, body)),
  ),
);
