"use client";

import clsx from "clsx";
import type { ReactNode } from "react";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import type { DecimalText } from "@/lib/domain/money/decimal";
import { compareDecimals } from "@/lib/domain/money/decimal-text";

interface ChangeProps {
  amount?: DecimalText;
  /** Makes `amount` cash. Without it, it is a move in a price. */
  currency?: string;
  percent?: DecimalText;
  className?: string;
}

/** A gain or loss, told by its sign as well as its colour. */
export function Change({ amount, currency, percent, className }: ChangeProps): ReactNode {
  const format = useFormat();
  const sign = compareDecimals(amount ?? percent ?? "0", "0");
  const colour = sign > 0 ? "text-gain" : sign < 0 ? "text-loss" : "text-muted";
  const places = amount && compareDecimals(amount.replace(/^-/, ""), "0.01") < 0 ? 4 : 2;
  const amountText =
    amount &&
    (currency
      ? format.money(amount, currency, SIGNED)
      : format.price(amount, undefined, { ...SIGNED, maximumFractionDigits: places }));
  const percentText = percent && format.percent(percent, SIGNED);
  return (
    <span className={clsx("tabular-nums", colour, className)}>
      {amountText && percentText ? `${amountText} (${percentText})` : (amountText ?? percentText)}
    </span>
  );
}
