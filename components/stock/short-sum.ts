import type { Format } from "@/lib/client/browser/format";

/** A company's sum of money to three digits, such as $1.25B. */
export function shortSum(format: Format, sum: string, currency: string): string {
  return format.money(sum, currency, {
    notation: "compact",
    minimumSignificantDigits: 3,
    maximumSignificantDigits: 3,
  });
}
