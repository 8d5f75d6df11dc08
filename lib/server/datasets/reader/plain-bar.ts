import type { DecimalText } from "@/lib/domain/decimal";
import { PRICE_PLACES } from "@/lib/domain/decimal-text";
import type { Column, SeriesColumns } from "./columns";
import type { DayBar } from "./price-rows";
import { cellOf, type Row } from "../../tables/table";

/** Needs no rounding; and with 15 digits at most, floats put such prices in their exact order. */
const PLAIN_PRICE = new RegExp(`^(?:0|[1-9]\\d{0,8})(?:\\.\\d{1,${PRICE_PLACES}})?$`);
const PLAIN_VOLUME = /^(?:0|[1-9]\d{0,14})$/;

/** Whether a bar is already as it will be stored. */
export function isPlainBar({ open, high, low, close, volume }: DayBar): boolean {
  return (
    PLAIN_VOLUME.test(volume) && [open, high, low, close].every((text) => PLAIN_PRICE.test(text))
  );
}

function isInOrder({ open, high, low, close }: DayBar): boolean {
  const [lowest, highest] = [Number(low), Number(high)];
  const isWithin = (text: string): boolean => lowest <= Number(text) && Number(text) <= highest;
  return lowest > 0 && isWithin(open) && isWithin(close);
}

function withoutLastZeros(text: string): DecimalText {
  return text.endsWith("0") && text.includes(".") ? text.replace(/\.?0+$/, "") : text;
}

/**
 * The bar of a row with decimal points and nothing to mend or warn of, else undefined. Most rows
 * are such, and keeping their texts is several times quicker than making each a `Decimal`.
 */
export function readPlainBar(row: Row, columns: SeriesColumns): DayBar | undefined {
  const close = cellOf(row, columns.close);
  const orClose = (column: Column | undefined): string => (column ? cellOf(row, column) : close);
  const bar = {
    open: orClose(columns.open),
    high: orClose(columns.high),
    low: orClose(columns.low),
    close,
    volume: columns.volume ? cellOf(row, columns.volume) : "0",
  };
  if (!isPlainBar(bar) || !isInOrder(bar)) return undefined;
  for (const price of ["open", "high", "low", "close"] as const) {
    bar[price] = withoutLastZeros(bar[price]);
  }
  return bar;
}
