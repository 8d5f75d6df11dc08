import { afterEach, expect, test, vi } from "vitest";
import { createFormat, SIGNED } from "./format";

const english = createFormat("en");

afterEach(() => {
  vi.unstubAllEnvs();
});

test("money keeps digits that a float would lose", () => {
  expect(english.money("90071992547409.93", "USD")).toBe("$90,071,992,547,409.93");
});

test("money follows the language and the currency's minor unit", () => {
  expect(createFormat("de").money("1234.50", "EUR")).toBe("1.234,50\u00a0€");
  expect(english.money("10000000", "JPY")).toBe("¥10,000,000");
});

test("gains and losses carry a sign, and zero none", () => {
  expect(english.money("-1747.20", "USD", SIGNED)).toBe("−$1,747.20");
  expect(english.percent("1.25", SIGNED)).toBe("+1.25%");
  expect(english.percent("0.00", SIGNED)).toBe("0.00%");
});

test("London prices are in pence, and a receipt shows every digit", () => {
  expect(english.price("176.740005", "GBX")).toBe("176.74p");
  expect(english.exactPrice("176.740005", "GBX")).toBe("176.740005p");
});

test.each(["Pacific/Tongatapu", "America/Los_Angeles"])("a day is the same day in %s", (zone) => {
  vi.stubEnv("TZ", zone);
  expect(new Date("2008-08-15").getTimezoneOffset()).not.toBe(0);
  expect(english.moment("2008-08-15")).toBe("Aug 15, 2008");
});
