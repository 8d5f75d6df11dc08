import { Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import { roundPrice } from "@/lib/domain/money/money";
import { combinedRatio, restatePrice } from "@/lib/domain/prices/restate";
import { splitText } from "@/lib/domain/prices/split-ratio";
import type { DatedSplit } from "@/lib/domain/series/series-day";
import { endOfDay } from "@/lib/domain/time/time";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { unreadable, type Finding } from "@/lib/server/1-runtime/tables/findings";
import { MAX_PRICE, MAX_VOLUME } from "./numbers";
import { isPlainBar } from "./plain-bar";
import type { PriceDay } from "./price-day";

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
  restated: readonly DatedSplit[],
): Promise<PriceDay[]> {
  const pending = [...restated];
  const newestFirst: PriceDay[] = [];
  let later: Ratio | null = null;
  await inSlices(days.toReversed(), (entry) => {
    for (let last = pending.at(-1); last && last.day > entry.day; last = pending.at(-1)) {
      later = combinedRatio(later ? [later, last.split] : [last.split]);
      pending.pop();
    }
    newestFirst.push(undoRatio(entry, later));
  });
  return newestFirst.reverse();
}

export function restatedWarning({ day, split }: DatedSplit): Finding {
  const values = { ratio: splitText(split), date: { timeMs: endOfDay(day) } };
  return { key: "import.warning.restated", values };
}
