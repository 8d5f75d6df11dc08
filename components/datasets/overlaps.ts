import type { Span } from "@/lib/domain/time/day-span";
import { tickerOf, type QueuedFile } from "./queued-file";

/** Days of one ticker that another file on the list has too. */
export interface Overlap extends Span {
  ticker: string;
  other: QueuedFile;
}

/** Kept, since each of 100 rows asks for those of all the others, and a file may hold 500. */
const spansByFile = new WeakMap<object, ReadonlyMap<string, Span>>();

function spansOf(queued: QueuedFile): ReadonlyMap<string, Span> {
  const { preview } = queued;
  if (!preview?.instruments.length) {
    const ticker = tickerOf(queued);
    return new Map(preview && ticker ? [[ticker, preview]] : []);
  }
  const spans =
    spansByFile.get(preview) ?? new Map(preview.instruments.map((one) => [one.ticker, one]));
  spansByFile.set(preview, spans);
  return spans;
}

/** One for each file whose prices this one would replace, or be replaced by. */
export function findOverlaps(queued: QueuedFile, files: QueuedFile[]): Overlap[] {
  const own = spansOf(queued);
  return files.flatMap((other) => {
    if (other.key === queued.key) return [];
    for (const [ticker, theirs] of spansOf(other)) {
      const ours = own.get(ticker);
      if (!ours) continue;
      const firstDate = ours.firstDate > theirs.firstDate ? ours.firstDate : theirs.firstDate;
      const lastDate = ours.lastDate < theirs.lastDate ? ours.lastDate : theirs.lastDate;
      if (firstDate <= lastDate) return { ticker, other, firstDate, lastDate };
    }
    return [];
  });
}
