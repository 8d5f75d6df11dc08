import { Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import { roundPrice } from "@/lib/domain/money/money";
import { combinedRatio, restatePrice } from "@/lib/domain/prices/restate";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { unreadable } from "@/lib/server/1-runtime/tables/findings";
import { MAX_PRICE, MAX_VOLUME } from "./numbers";
import { isPlainBar } from "./plain-bar";
import type { PriceDay } from "./price-day";
import type { SplitDay } from "./restated-splits";

type Ratio = ReturnType<typeof combinedRatio>;

function undoRatio(entry: PriceDay, later: Ratio | null): PriceDay {
  const { bar, dividend, line } = entry;
  if (!later && !dividend && bar && isPlainBar(bar)) return entry;
  const within = (value: Decimal, max: Decimal): DecimalText => {
    if (value.gt(max)) throw unreadable("import.cause.restated.range", { line });
    return value.toString();
  };
  const reverse = later && { newShares: later.oldShares, oldShares: later.newShares };
  const price = (text: DecimalText): DecimalText =>
    within(
      reverse ? restatePrice(new Decimal(text), reverse) : roundPrice(new Decimal(text)),
      MAX_PRICE,
    );
  const volume = (text: DecimalText): DecimalText => {
    const shares = later ? later.oldShares.times(text).div(later.newShares) : new Decimal(text);
    return within(shares.toDecimalPlaces(0), MAX_VOLUME);
  };
  return {
    ...entry,
    bar: bar && {
      open: price(bar.open),
      high: price(bar.high),
      low: price(bar.low),
      close: price(bar.close),
      volume: volume(bar.volume),
    },
    dividend: dividend && price(dividend),
  };
}

/** Undoes a vendor's restating, and only then rounds, so that nothing is rounded twice. */
export async function toPricesOfTheirDay(
  days: readonly PriceDay[],
  restated: readonly SplitDay[],
): Promise<PriceDay[]> {
  const splitOn = new Map(restated.map(({ day, split }) => [day, split]));
  const newestFirst: PriceDay[] = [];
  let later: Ratio | null = null;
  await inSlices(days.toReversed(), (entry) => {
    newestFirst.push(undoRatio(entry, later));
    const split = splitOn.get(entry.day);
    if (split) later = combinedRatio(later ? [later, split] : [split]);
  });
  return newestFirst.reverse();
}
