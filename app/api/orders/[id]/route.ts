import { amendOrderContract, cancelOrderContract, getOrderContract } from "@/lib/contract/orders";
import { accepted } from "@/lib/server/1-runtime/answers/reply";
import { submitAmendment } from "@/lib/server/5-trading/submit-amendment";
import { cancelOrder, getOrder } from "@/lib/server/5-trading/orders";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(getOrderContract, ({ caller, params, t }) => getOrder(caller, params.id, t)),
  route(
    amendOrderContract,
    async ({ caller, params, body, t }) => {
      const order = await submitAmendment(caller, params.id, body, t);
      return order.reasonCode === "AMENDING" ? accepted(order) : order;
    },
    ({ caller, params, t }) => getOrder(caller, params.id, t),
  ),
  route(cancelOrderContract, async ({ caller, params, t }) => {
    const waiting = await cancelOrder(caller, params.id, t);
    return waiting && accepted(waiting);
  }),
);
