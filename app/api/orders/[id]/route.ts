import { cancelOrderContract, getOrderContract } from "@/lib/contract/orders";
import { methods } from "@/lib/server/http/methods";
import { accepted } from "@/lib/server/http/reply";
import { route } from "@/lib/server/http/route";
import { cancelOrder, getOrder } from "@/lib/server/trading/orders";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getOrderContract, ({ caller, params, t }) => getOrder(caller, params.id, t)),
  route(cancelOrderContract, async ({ caller, params, t }) => {
    const waiting = await cancelOrder(caller, params.id, t);
    return waiting && accepted(waiting);
  }),
);
