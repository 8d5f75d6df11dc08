import { useTranslations } from "next-intl";
import { useContractName } from "@/components/contracts/use-contract-name";
import { useFormat } from "@/lib/client/browser/format";
import type { AlertResource } from "@/lib/contract/alerts";
import { PRICE_PLACES } from "@/lib/domain/money/decimal-text";

/**
 * `waitsFor` reads "$120.00 or above", and `reached` "AAPL rose to $121.50". `restated` names the
 * splits that changed the level, and is empty without any.
 */
export function useAlertText(): Record<
  "waitsFor" | "reached" | "restated",
  (alert: AlertResource) => string
> {
  const t = useTranslations("watchlist.alerts");
  const format = useFormat();
  const nameOf = useContractName();
  const asTyped = ({ setPrice, currency }: AlertResource): string =>
    format.price(setPrice, currency ?? undefined, { maximumFractionDigits: PRICE_PLACES });
  return {
    waitsFor: (alert) =>
      t(`waitsFor.${alert.direction}`, {
        price:
          alert.splits.length > 0
            ? format.price(alert.price, alert.currency ?? undefined)
            : asTyped(alert),
      }),
    restated: (alert) =>
      alert.splits.length > 0
        ? t("restated", {
            price: asTyped(alert),
            count: alert.splits.length,
            ratios: alert.splits.join(", "),
          })
        : "",
    reached: ({ direction, ticker, price, triggerPrice, currency }) =>
      t(`reached.${direction}`, {
        ticker: nameOf(ticker),
        price: format.price(triggerPrice ?? price, currency ?? undefined),
      }),
  };
}
