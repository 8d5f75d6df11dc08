import * as z from "zod";
import { OPTION_TYPES } from "@/lib/domain/prices/terms";
import { daySchema, decimalText } from "./fields";

export const heldOptionSchema = z.object({
  underlying: z.string(),
  type: z.enum(OPTION_TYPES),
  /** Today's, in `priceCurrency`. A split or a large payout takes it away from the one in the ticker. */
  strike: decimalText,
  /** It is settled at this day's close. */
  expiry: daySchema,
  /** Calendar days on the game's clock; 0 on its last. */
  daysLeft: z.int(),
  /** How many all the contracts are for. Never negative. */
  shares: decimalText,
  /** How far `price` moves when the underlying's rises by 1. The same for a buyer and a writer. */
  delta: decimalText.nullable(),
  underlyingPrice: decimalText.nullable(),
  /** The change in cash if it ended at `underlyingPrice`, so never positive for a written one. */
  payoff: decimalText.nullable(),
  /** What stands behind a written put, and behind a written call. Otherwise 0. */
  reservedCash: decimalText,
  reservedShares: decimalText,
});

export const heldBondSchema = z.object({
  /** A year. Half of it is paid every six months. */
  couponPercent: decimalText,
  maturity: daySchema,
  nextCouponDate: daySchema,
  /** The part of the position's `value` that is interest since the last coupon. */
  accruedInterest: decimalText,
});
