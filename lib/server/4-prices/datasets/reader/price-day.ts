import type { SeriesDay } from "@/lib/domain/series/series-day";

/** What a line of a file says of its day. */
export interface PriceDay extends SeriesDay {
  line: number;
}
