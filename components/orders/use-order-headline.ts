import { useTranslations } from "next-intl";
import { useFormat } from "@/lib/client/browser/format";
import type { OrderResource } from "@/lib/contract/orders";

/** "Buy 10 AAPL", or "Buy AAPL for up to $1,000.00" while the shares are not known. */
export function useOrderHeadline(): (order: OrderResource) => string {
  const t = useTranslations("orders");
  const format = useFormat();
  return ({ type, quantity, amount, currency, ticker, status }) =>
    amount && status !== "FILLED"
      ? t(`headlineByAmount.${type}`, { amount: format.money(amount, currency), ticker })
      : t(`headline.${type}`, { quantity: format.number(quantity), ticker });
}
