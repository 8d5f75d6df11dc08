import type { Accrual } from "@/lib/domain/ledger/book";
import { Decimal, type DecimalText } from "@/lib/domain/money/decimal";

/** An accrual as its JSON holds it. */
export type AccrualRecord = Record<keyof Accrual, DecimalText>;

export function toAccrual({ month, earned, loan, borrowFee }: AccrualRecord): Accrual {
  return {
    month,
    earned: new Decimal(earned),
    loan: new Decimal(loan),
    borrowFee: new Decimal(borrowFee),
  };
}
