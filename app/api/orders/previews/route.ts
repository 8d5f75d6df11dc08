import { previewOrderContract } from "@/lib/contract/orders";
import { previewOrder } from "@/lib/server/5-trading/submit-order";
import { methods } from "@/lib/server/8-wire/http/methods";
import { route } from "@/lib/server/8-wire/http/route";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(previewOrderContract, ({ caller, body, t }) => previewOrder(caller, body, t)),
);
