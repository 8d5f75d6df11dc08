import { useTranslations } from "next-intl";
import { useFormat } from "@/lib/client/browser/format";
import type { StockResource } from "@/lib/contract/market";

export function useBondName(): (stock: StockResource) => string {
  const t = useTranslations("bonds");
  const format = useFormat();
  return ({ name, bond }) =>
    bond
      ? t("name", {
          coupon: format.percent(bond.couponPercent, { maximumFractionDigits: 3 }),
          year: bond.maturityDate.slice(0, 4),
        })
      : name;
}
