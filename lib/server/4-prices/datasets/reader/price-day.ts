import type { DecimalText } from "@/lib/domain/money/decimal";
import type { Ohlc } from "@/lib/domain/prices/prices";
import type { SplitRatio } from "@/lib/domain/prices/split-ratio";
import type { Day } from "@/lib/domain/time/time";

export interface DayBar extends Ohlc {
  volume: DecimalText;
}

/** What a file says of one day. Null means "none", and undefined that the file does not say. */
export interface PriceDay {
  day: Day;
  line: number;
  bar: DayBar | undefined;
  dividend: DecimalText | null | undefined;
  split: SplitRatio | null | undefined;
}
