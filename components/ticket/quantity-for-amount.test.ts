import { expect, test } from "vitest";
import { Decimal } from "@/lib/domain/money/decimal";
import { quantityForAmount } from "./quantity-for-amount";

const FREE = { commission: "0", commissionPercent: "0", allowFractions: false };
const PRICE = new Decimal("100");

test("an amount buys whole shares, rounded down", () => {
  expect(quantityForAmount("BUY", "999.99", PRICE, FREE).toString()).toBe("9");
  expect(quantityForAmount("BUY", "1000", PRICE, FREE).toString()).toBe("10");
});

test("a buy leaves room for its fee, and a sale does not", () => {
  const rules = { ...FREE, commission: "5", commissionPercent: "1" };
  // Ten shares cost 1,000 + 10 + 5.
  expect(quantityForAmount("BUY", "1015", PRICE, rules).toString()).toBe("10");
  expect(quantityForAmount("BUY", "1014.99", PRICE, rules).toString()).toBe("9");
  expect(quantityForAmount("BUY", "1", PRICE, rules).toString()).toBe("0");
  expect(quantityForAmount("SELL", "1000", PRICE, rules).toString()).toBe("10");
});

test("fractions go to six places", () => {
  const rules = { ...FREE, allowFractions: true };
  expect(quantityForAmount("BUY", "2", new Decimal(3), rules).toString()).toBe("0.666666");
});
