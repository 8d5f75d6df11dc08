import { useTranslations } from "next-intl";
import { useFormat } from "@/lib/client/browser/format";
import type { OrderResource } from "@/lib/contract/orders";

/** "Buy 10 AAPL". */
export function useOrderHeadline(): (order: OrderResource) => string {
  const t = useTranslations("orders.headline");
  const format = useFormat();
  return ({ type, quantity, ticker }) => t(type, { quantity: format.number(quantity), ticker });
}
