import * as z from "zod";
import { decimalText } from "./fields";

/** Amounts are for one bond, which repays 100. */
export const bondSchema = z.object({
  /** Its life when it was issued. */
  years: z.int(),
  /** A year. Half of it is paid every six months. */
  couponPercent: decimalText,
  issueDate: z.iso.date(),
  maturityDate: z.iso.date(),
  yearsLeft: decimalText,
  /** To maturity, compounded every half year. This and `duration` are null once it has matured. */
  yieldPercent: decimalText.nullable(),
  /** Modified. */
  duration: decimalText.nullable(),
  accruedInterest: decimalText,
  /** The quoted price, less the accrued interest. */
  cleanPrice: decimalText,
});
export type BondResource = z.infer<typeof bondSchema>;

export const bondOutlookSchema = z.object({
  /** Those still to come. The last includes the 100. */
  payments: z.array(z.object({ date: z.iso.date(), amount: decimalText })),
  /** What the quoted price would be today, were the yield this many percentage points higher. */
  yieldMoves: z.array(z.object({ points: z.int(), price: decimalText })),
});
export type BondOutlook = z.infer<typeof bondOutlookSchema>;

export const yieldCurveSchema = z.array(
  z.object({
    years: z.int(),
    yieldPercent: decimalText,
    /** 52 weeks ago. Null where the game's rates do not reach back so far. */
    yearAgoPercent: decimalText.nullable(),
  }),
);
export type YieldCurve = z.infer<typeof yieldCurveSchema>;
