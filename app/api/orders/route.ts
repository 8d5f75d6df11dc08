import { listOrdersContract, placeOrderContract } from "@/lib/contract/orders";
import { created } from "@/lib/server/1-runtime/answers/reply";
import { listOrders } from "@/lib/server/5-trading/orders";
import { submitOrder } from "@/lib/server/5-trading/submit-order";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(listOrdersContract, async ({ caller, query, page, t }) =>
    page(await listOrders(caller, query, t)),
  ),
  route(placeOrderContract, async ({ caller, request, t, body }) =>
    created(await submitOrder({ caller, headers: request.headers, t }, body)),
  ),
);
