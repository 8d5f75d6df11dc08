import { Decimal, ONE, percentText, toFixedText } from "@/lib/domain/money/decimal";

/** What 1 has become, as a gain in percent. */
export function gainText(growth: Decimal | null | undefined): string {
  return percentText((growth ?? ONE).minus(1), ONE);
}

export function floatText(value: number): string {
  return toFixedText(new Decimal(value), 2);
}

export function statisticText(value: number | null, scale: number): string | null {
  return value === null ? null : floatText(value * scale);
}
