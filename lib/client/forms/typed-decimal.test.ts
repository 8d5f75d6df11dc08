import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readTypedDecimal, spellDecimal } from "./typed-decimal";

describe("readTypedDecimal", () => {
  test.each([
    ["en", "1,234.5", "1234.5"],
    ["en", "1,234,567", "1234567"],
    ["en", ".5", "0.5"],
    ["en", "12.", "12"],
    ["en", " -10 ", "-10"],
    ["de", "1.234,5", "1234.5"],
    ["de", "1,234", "1.234"],
    ["es", "1.234.567", "1234567"],
    ["fr", "1\u202f234,5", "1234.5"],
    ["fr", "123456789012345678,000001", "123456789012345678.000001"],
  ])("in %s, %s is plainly %s", (locale, typed, value) => {
    expect(readTypedDecimal(typed, locale)).toEqual({ value, isDoubtful: false });
  });

  test.each([
    ["de", "1.234", "1234"],
    ["en", "1,234", "1234"],
    ["de", "1.5", "1.5"],
    ["de", "0.123", "0.123"],
    ["en", "1,50", "1.50"],
  ])("in %s, %s is %s, and the reader is told so", (locale, typed, value) => {
    expect(readTypedDecimal(typed, locale)).toEqual({ value, isDoubtful: true });
  });

  test.each([
    ["fr", "1.234"],
    ["en", "1.234,5"],
    ["de", "1,234.5"],
    ["en", "12,34.5"],
    ["en", "1 2"],
    ["en", "1e3"],
    ["en", "NaN"],
    ["en", "."],
    ["en", ""],
  ])("in %s, %s is refused", (locale, typed) => {
    expect(readTypedDecimal(typed, locale)).toBeNull();
  });

  test("reads back what Intl and spellDecimal write", () => {
    const digits = fc
      .tuple(fc.nat(), fc.integer({ min: 1, max: 9 }))
      .map((parts) => parts.join("."));
    fc.assert(
      fc.property(fc.constantFrom("en", "fr", "es", "de"), digits, (locale, value) => {
        const written = new Intl.NumberFormat(locale).format(Number(value));
        expect(readTypedDecimal(written, locale)?.value).toBe(value);
        expect(readTypedDecimal(spellDecimal(value, locale), locale)?.value).toBe(value);
      }),
      { seed: 1 },
    );
  });
});
