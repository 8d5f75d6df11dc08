import { previewOrderContract } from "@/lib/contract/orders";
import { methods } from "@/lib/server/http/methods";
import { route } from "@/lib/server/http/route";
import { previewOrder } from "@/lib/server/trading/submit-order";

export const { GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS } = methods(
  route(previewOrderContract, ({ caller, body, t }) => previewOrder(caller, body, t)),
);
