import { useTranslations } from "next-intl";
import { useTradeWords, verbOf } from "@/components/contracts/use-trade-words";
import { useFormat } from "@/lib/client/browser/format";
import type { OrderResource } from "@/lib/contract/orders";

/** "Buy 10 AAPL", or "Buy AAPL for up to $1,000.00" while the shares are not known. */
export function useOrderHeadline(): (order: OrderResource) => string {
  const t = useTranslations("orders");
  const format = useFormat();
  const wordsOf = useTradeWords();
  return (order) => {
    const { amount, currency, status } = order;
    return amount && status !== "FILLED"
      ? t(`headlineByAmount.${verbOf(order)}`, {
          ...wordsOf(order),
          amount: format.money(amount, currency),
        })
      : t(`headline.${verbOf(order)}`, wordsOf(order));
  };
}
