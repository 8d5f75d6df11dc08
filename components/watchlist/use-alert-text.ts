import { useTranslations } from "next-intl";
import { useFormat } from "@/lib/client/browser/format";
import type { AlertResource } from "@/lib/contract/alerts";
import { PRICE_PLACES } from "@/lib/domain/money/decimal-text";

/** `waitsFor` reads "At or above $120.00", and `reached` "AAPL rose to $121.50". */
export function useAlertText(): Record<"waitsFor" | "reached", (alert: AlertResource) => string> {
  const t = useTranslations("watchlist.alerts");
  const format = useFormat();
  return {
    waitsFor: ({ direction, price, currency }) =>
      t(`waitsFor.${direction}`, {
        price: format.price(price, currency ?? undefined, { maximumFractionDigits: PRICE_PLACES }),
      }),
    reached: ({ direction, ticker, price, triggerPrice, currency }) =>
      t(`reached.${direction}`, {
        ticker,
        price: format.price(triggerPrice ?? price, currency ?? undefined),
      }),
  };
}
