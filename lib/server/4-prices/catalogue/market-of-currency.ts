import { majorUnitOf } from "@/lib/domain/money/currency";
import type { MarketId } from "@/lib/domain/prices/instrument";

/** Any other currency is taken to be European. */
const CURRENCIES_BY_MARKET: readonly (readonly [MarketId, string])[] = [
  ["US", "USD"],
  ["AMERICAS", "ARS BRL CAD CLP COP JMD MXN PEN UYU"],
  ["ASIA_PACIFIC", "AUD BDT CNH CNY HKD IDR INR JPY KRW LKR MYR NZD PHP PKR SGD THB TWD VND"],
  ["AFRICA_MIDDLE_EAST", "AED BHD EGP GHS ILS JOD KES KWD MAD NGN OMR QAR SAR TND ZAR"],
];

export function marketOfCurrency(currency: string): MarketId {
  const { code } = majorUnitOf(currency);
  return CURRENCIES_BY_MARKET.find(([, codes]) => codes.split(" ").includes(code))?.[0] ?? "EUROPE";
}
