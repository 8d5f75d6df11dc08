import { violationAt } from "@/lib/contract/violations";
import { cashPlaces, type Currency } from "@/lib/domain/money/currency";
import { Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";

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
