import { useTranslations } from "next-intl";
import { useFormat } from "@/lib/client/browser/format";
import { ageAt } from "@/lib/domain/life/months";

interface LifeText {
  /** Without cents, which nobody can read as the months go by. */
  money: (amount: string | number, options?: Intl.NumberFormatOptions) => string;
  percent: (percent: string | number, places: number, options?: Intl.NumberFormatOptions) => string;
  age: (month: number) => string;
}

export function useLifeText(currency: string): LifeText {
  const t = useTranslations("life");
  const format = useFormat();
  return {
    money: (amount, options) =>
      format.money(String(amount), currency, {
        minimumFractionDigits: 0,
        maximumFractionDigits: 0,
        signDisplay: "negative",
        currencyDisplay: "narrowSymbol",
        ...options,
      }),
    percent: (percent, places, options) =>
      format.percent(Number(percent).toFixed(2), {
        minimumFractionDigits: 0,
        maximumFractionDigits: places,
        ...options,
      }),
    age: (month) => t("age", { age: ageAt(month) }),
  };
}
