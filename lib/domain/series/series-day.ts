import { Decimal, type DecimalText } from "../money/decimal";
import type { Ohlc } from "../prices/prices";
import { restatePrice } from "../prices/restate";
import type { SplitRatio } from "../prices/split-ratio";
import type { Day } from "../time/time";

export const PRICE_FIELDS = ["open", "high", "low", "close"] as const;
export type PriceField = (typeof PRICE_FIELDS)[number];

export interface DayBar extends Ohlc {
  volume: DecimalText;
}

/** What a source says of one day. Null means "none", and undefined that the source does not say. */
export interface SeriesDay {
  day: Day;
  bar: DayBar | undefined;
  dividend: DecimalText | null | undefined;
  split: SplitRatio | null | undefined;
  /** Set where the dividend is in another currency than the prices, for want of a rate. */
  dividendCurrency?: string;
}

export interface DatedSplit {
  day: Day;
  split: SplitRatio;
}

export function hasBar<Entry extends { bar: DayBar | undefined }>(
  entry: Entry,
): entry is Entry & { bar: DayBar } {
  return entry.bar !== undefined;
}

/** With a high and a low that hold all its prices. */
export function enclosed<Bar extends Ohlc>(bar: Bar): Bar {
  const prices = PRICE_FIELDS.map((field) => bar[field]);
  const [high, low] = [Decimal.max(...prices).toString(), Decimal.min(...prices).toString()];
  return { ...bar, high, low };
}

export function withPrices(bar: DayBar, price: (field: PriceField) => DecimalText): DayBar {
  const [open, high, low, close] = [price("open"), price("high"), price("low"), price("close")];
  return { open, high, low, close, volume: bar.volume };
}

export function inverse({ newShares, oldShares }: SplitRatio): SplitRatio {
  return { newShares: oldShares, oldShares: newShares };
}

/** The logarithm of what a split divides prices by. */
export function sizeOf({ newShares, oldShares }: SplitRatio): number {
  return Math.log(newShares / oldShares);
}

/** The one split that several amount to, in lowest terms. */
export function productOf(splits: readonly SplitRatio[]): SplitRatio {
  const divisor = (a: number, b: number): number => (b > 0 ? divisor(b, a % b) : a);
  return splits.reduce(
    (product, split) => {
      const [top, bottom] = [
        product.newShares * split.newShares,
        product.oldShares * split.oldShares,
      ];
      const common = divisor(top, bottom);
      return { newShares: top / common, oldShares: bottom / common };
    },
    { newShares: 1, oldShares: 1 },
  );
}

export function dividedBy(price: DecimalText, ratio: SplitRatio): DecimalText {
  return restatePrice(new Decimal(price), ratio).toString();
}

/** A day's prices, dividend and volume, in the shares that there are after a split. */
export function restatedFor<Entry extends SeriesDay>(entry: Entry, split: SplitRatio): Entry {
  const { bar, dividend } = entry;
  return {
    ...entry,
    bar: bar && {
      ...withPrices(bar, (field) => dividedBy(bar[field], split)),
      volume: new Decimal(bar.volume).times(split.newShares).div(split.oldShares).toFixed(0),
    },
    dividend: dividend && dividedBy(dividend, split),
  };
}
