import { useTranslations } from "next-intl";
import { useFormat } from "@/lib/client/browser/format";
import type { TransactionResource } from "@/lib/contract/transactions";

/** "Bought 100 AAPL". */
export function useTradeHeadline(): (
  trade: Pick<TransactionResource, "type" | "quantity" | "ticker">,
) => string {
  const t = useTranslations("ticket.done");
  const format = useFormat();
  return ({ type, quantity, ticker }) => t(type, { quantity: format.number(quantity), ticker });
}
