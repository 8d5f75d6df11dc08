/** The currencies that a portfolio can be kept in. */
export const CURRENCIES = [
  "USD",
  "EUR",
  "GBP",
  "JPY",
  "CHF",
  "CAD",
  "AUD",
  "INR",
  "SGD",
  "CNY",
  "HKD",
] as const;
export type Currency = (typeof CURRENCIES)[number];

/** What an instrument is quoted in: any ISO 4217 code, or a minor unit such as GBX (pence). */
export type PriceCurrency = string;

const MINOR_UNITS = new Map([
  ["GBX", { code: "GBP", unitsPerMajor: 100 }],
  ["ZAC", { code: "ZAR", unitsPerMajor: 100 }],
  ["ILA", { code: "ILS", unitsPerMajor: 100 }],
  ["KWF", { code: "KWD", unitsPerMajor: 1_000 }],
]);

/** The ISO currency behind a quoting unit, and how many of the unit make one of it. */
export function majorUnitOf(currency: PriceCurrency): { code: string; unitsPerMajor: number } {
  return MINOR_UNITS.get(currency) ?? { code: currency, unitsPerMajor: 1 };
}

/** Unlike `Intl.supportedValuesOf`, it knows the former currencies in the ECB's history too. */
const CURRENCY_NAMES = new Intl.DisplayNames("en", { type: "currency", fallback: "none" });

/** Of ISO 4217, past or present, or a minor unit's. */
export function isCurrencyCode(text: string): boolean {
  return /^[A-Z]{3}$/.test(text) && CURRENCY_NAMES.of(majorUnitOf(text).code) !== undefined;
}

/** What follows a price in a minor unit, for which Intl has no sign. Undefined for any other currency. */
export function minorUnitSuffix(currency: PriceCurrency): string | undefined {
  if (majorUnitOf(currency).unitsPerMajor === 1) return undefined;
  return currency === "GBX" ? "p" : `\u00a0${currency}`;
}

/** Providers tell pence from pounds by letter case alone, so this must run before upper-casing. */
export function normalizePriceCurrency(spelling: string): PriceCurrency {
  return spelling === "GBp" ? "GBX" : spelling.toUpperCase();
}

export function cashPlaces(currency: Currency): number {
  return currency === "JPY" ? 0 : 2;
}
