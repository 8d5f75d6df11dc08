import type { DecimalText } from "./decimal";

// Reading and comparing need no arithmetic, so pages that only do these go without decimal.js.

export const PRICE_PLACES = 6;
export const RATE_PLACES = 12;
export const QUANTITY_PLACES = 6;

const SPELLING = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d{1,3}))?$/i;

/** A number such as "+01.50e1", times ten to the `power`, in its shortest plain digits: "15". */
export function plainDigits(spelling: string, power = 0): DecimalText {
  const [, sign, whole = "", fraction = "", exponent = "0"] = SPELLING.exec(spelling) ?? [];
  if (whole + fraction === "") throw new RangeError(`Not a decimal: ${spelling}`);
  const point = whole.length + Number(exponent) + power;
  const digits = ("0".repeat(Math.max(-point, 0)) + whole + fraction).padEnd(point, "0");
  const before = digits.slice(0, Math.max(point, 0)).replace(/^0+/, "") || "0";
  const after = digits.slice(Math.max(point, 0)).replace(/0+$/, "");
  const size = after ? `${before}.${after}` : before;
  return sign === "-" && size !== "0" ? `-${size}` : size;
}

/** Trailing zeros do not count. */
export function placesOf(value: DecimalText): number {
  return plainDigits(value).split(".")[1]?.length ?? 0;
}

/** The sign of `a` − `b`. */
export function compareDecimals(a: DecimalText, b: DecimalText): -1 | 0 | 1 {
  const places = Math.max(placesOf(a), placesOf(b));
  const difference = BigInt(plainDigits(a, places)) - BigInt(plainDigits(b, places));
  if (difference === 0n) return 0;
  return difference > 0n ? 1 : -1;
}
