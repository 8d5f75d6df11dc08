import { useLocale } from "next-intl";
import { useMemo } from "react";
import { minorUnitSuffix } from "@/lib/domain/money/currency";
import type { DecimalText } from "@/lib/domain/money/decimal";
import { plainDigits, PRICE_PLACES, QUANTITY_PLACES } from "@/lib/domain/money/decimal-text";
import type { Day } from "@/lib/domain/time/time";

type Options = Intl.NumberFormatOptions;

export interface Format {
  /** Cash, in its currency's minor unit. */
  money: (amount: DecimalText, currency: string, options?: Options) => string;
  /** A price to be read at a glance. An index has no currency. */
  price: (price: DecimalText, currency?: string, options?: Options) => string;
  /** A price with every digit that was paid. */
  exactPrice: (price: DecimalText, currency: string) => string;
  number: (value: DecimalText | number, options?: Options) => string;
  /** An exchange rate, to the six digits that a bank would quote. */
  rate: (rate: DecimalText) => string;
  /** Of a percentage such as "1.25". */
  percent: (percent: DecimalText, options?: Options) => string;
  /** A day reads the same in every time zone; an instant is shown in the reader's. */
  moment: (moment: string, timeStyle?: "short" | "medium") => string;
}

export const SIGNED: Options = { signDisplay: "exceptZero" };
const RATE_DIGITS = 6;
const DAY_LENGTH = "2008-09-12".length;

export function dayOfMoment(moment: string): Day {
  return moment.slice(0, DAY_LENGTH);
}

export function isDay(moment: string): boolean {
  return moment.length === DAY_LENGTH;
}

/** Small prices need more places to show a move at all. */
export function glancePlaces(price: DecimalText | number): number {
  return Math.abs(Number(price)) < 1 ? 4 : 2;
}

export function createFormat(locale: string): Format {
  // Making a formatter costs far more than using one, and tables redraw with every quote.
  const formatters = new Map<string, Intl.NumberFormat>();
  const write = (value: DecimalText | number, options: Options): string => {
    const key = JSON.stringify(options);
    const formatter = formatters.get(key) ?? new Intl.NumberFormat(locale, options);
    formatters.set(key, formatter);
    // Intl reads a decimal string exactly.
    return formatter.format(value as Intl.StringNumericLiteral).replace("-", "−");
  };
  const price: Format["price"] = (value, currency, options) => {
    const digits = {
      minimumFractionDigits: currency === "JPY" || currency === "KRW" ? 0 : 2,
      maximumFractionDigits: glancePlaces(value),
      ...options,
    };
    if (!currency) return write(value, digits);
    const suffix = minorUnitSuffix(currency);
    if (suffix) return write(value, digits) + suffix;
    return write(value, { style: "currency", currency, ...digits });
  };
  return {
    price,
    money: (amount, currency, options) =>
      write(amount, { style: "currency", currency, ...options }),
    exactPrice: (value, currency) =>
      price(value, currency, { maximumFractionDigits: PRICE_PLACES }),
    number: (value, options) =>
      write(value, { maximumFractionDigits: QUANTITY_PLACES, ...options }),
    rate: (rate) => write(rate, { maximumSignificantDigits: RATE_DIGITS }),
    percent: (percent, options) =>
      write(plainDigits(percent, -2), {
        style: "percent",
        minimumFractionDigits: 2,
        ...options,
      }),
    moment: (moment, timeStyle = "short") =>
      new Date(moment).toLocaleString(locale, {
        dateStyle: "medium",
        ...(isDay(moment) ? { timeZone: "UTC" } : { timeStyle }),
      }),
  };
}

const formats = new Map<string, Format>();

function formatFor(locale: string): Format {
  const format = formats.get(locale) ?? createFormat(locale);
  formats.set(locale, format);
  return format;
}

export function useFormat(): Format {
  const locale = useLocale();
  return useMemo(() => formatFor(locale), [locale]);
}
