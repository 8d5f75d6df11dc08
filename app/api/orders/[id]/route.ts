import { cancelOrderContract, getOrderContract } from "@/lib/contract/orders";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { cancelOrder, getOrder } from "@/lib/server/trading/orders";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getOrderContract, ({ caller, params, t }) => getOrder(caller, params.id, t)),
  route(cancelOrderContract, ({ caller, params }) => cancelOrder(caller, params.id)),
);
