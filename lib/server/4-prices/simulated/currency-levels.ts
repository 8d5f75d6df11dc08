export type CurrencyRow = readonly [unitsPerDollar: number, volatilityPercent: number];

/** Where each currency starts against the US dollar, and how much it moves in a year. */
export const CURRENCY_LEVELS: ReadonlyMap<string, CurrencyRow> = new Map([
  ["USD", [1, 0]],
  ["EUR", [0.86, 8]],
  ["GBP", [0.74, 9]],
  ["JPY", [148, 10]],
  ["CHF", [0.8, 8]],
  ["CAD", [1.38, 6]],
  ["AUD", [1.54, 10]],
  ["INR", [87, 4]],
  ["SGD", [1.28, 5]],
  ["CNY", [7.18, 4]],
  ["HKD", [7.8, 0.5]],
  ["BRL", [5.45, 14]],
  ["MXN", [18.7, 12]],
  ["KRW", [1390, 9]],
  ["ZAR", [17.7, 14]],
  ["SAR", [3.75, 0.3]],
]);
