import { useFormat } from "@/lib/client/browser/format";

interface BondFormat {
  /** A coupon or yield, to the thousandth of a point that it is set to. */
  rate: (percent: string) => string;
  /** A duration, or the years left. */
  years: (years: string) => string;
}

export function useBondFormat(): BondFormat {
  const format = useFormat();
  return {
    rate: (percent) => format.percent(percent, { minimumFractionDigits: 3 }),
    years: (years) => format.number(years, { minimumFractionDigits: 1, maximumFractionDigits: 1 }),
  };
}
