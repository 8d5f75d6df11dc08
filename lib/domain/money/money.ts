import { cashPlaces, type Currency } from "./currency";
import { Decimal, toFixedText, type DecimalText } from "./decimal";
import { PRICE_PLACES, RATE_PLACES } from "./decimal-text";

export const SMALLEST_PRICE = "0.000001";

export function roundPrice(price: Decimal): Decimal {
  return price.toDecimalPlaces(PRICE_PLACES);
}

export function roundRate(rate: Decimal): Decimal {
  return rate.toDecimalPlaces(RATE_PLACES);
}

export function roundCash(amount: Decimal, currency: Currency): Decimal {
  const places = cashPlaces(currency);
  return amount.decimalPlaces() > places ? amount.toDecimalPlaces(places) : amount;
}

/**
 * Rounds a signed change in cash against the trader. Rounding towards minus infinity makes a
 * payment larger and a receipt smaller, so one rule serves both.
 */
export function roundAgainstTrader(cashChange: Decimal, currency: Currency): Decimal {
  return cashChange.toDecimalPlaces(cashPlaces(currency), Decimal.ROUND_FLOOR);
}

/** Rounds up a sum that the trader owes or must set aside. */
export function roundCharge(charge: Decimal, currency: Currency): Decimal {
  return charge.toDecimalPlaces(cashPlaces(currency), Decimal.ROUND_CEIL);
}

export function cashText(amount: Decimal, currency: Currency): DecimalText {
  return toFixedText(amount, cashPlaces(currency));
}
