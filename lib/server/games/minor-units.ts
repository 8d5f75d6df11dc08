import { violationAt } from "@/lib/contract/violations";
import { cashPlaces, type Currency } from "@/lib/domain/currency";
import { Decimal, type DecimalText } from "@/lib/domain/decimal";
import { invalid } from "../http/api-error";

/** Refuses half a yen. `amounts` are by the name of their field. */
export function requireWholeMinorUnits(
  currency: Currency,
  amounts: Record<string, DecimalText>,
): void {
  const max = cashPlaces(currency);
  const tooFine = Object.entries(amounts).filter(
    ([, amount]) => new Decimal(amount).decimalPlaces() > max,
  );
  if (tooFine.length > 0)
    throw invalid(...tooFine.map(([field]) => violationAt(field, "places", { max })));
}
