/** Unlike `Intl.supportedValuesOf`, it knows the former currencies in the ECB's history too. */
const CURRENCY_NAMES = new Intl.DisplayNames("en", { type: "currency", fallback: "none" });

export function isCurrencyCode(text: string): boolean {
  return /^[A-Z]{3}$/.test(text) && (text === "GBX" || CURRENCY_NAMES.of(text) !== undefined);
}
