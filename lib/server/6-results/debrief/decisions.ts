import type { Decision } from "@/lib/contract/debrief";
import { gainSince, type Hindsight } from "@/lib/domain/debrief/gain-since";
import { cashText } from "@/lib/domain/money/money";
import { momentText } from "@/lib/domain/time/time";
import { getInstrument } from "@/lib/server/4-prices/feed/find-instrument";
import type { TrackRecord } from "../performance/track-record";

const SHOWN = 3;

/** The trades that have gained most and lost most since they were made. `notes` are by transaction. */
export function decisionsOf(
  { history, feed }: TrackRecord,
  hindsight: Hindsight,
  notes: ReadonlyMap<string, string | null>,
): { best: Decision[]; worst: Decision[] } {
  const judged = history
    .flatMap(({ ticker, detail, ...trade }) => {
      const { transactionId, type, price, priceCurrency } = detail;
      if (!ticker || !transactionId || !type || !price || !priceCurrency) return [];
      const gain = gainSince({ ...trade, ticker }, hindsight);
      const decision = {
        transactionId,
        date: momentText(trade.timeMs),
        type,
        ticker,
        name: getInstrument(feed, ticker).name,
        quantity: trade.quantity.abs().toString(),
        price,
        priceCurrency,
        gain: cashText(gain, hindsight.currency),
        note: notes.get(transactionId) ?? null,
      };
      return [{ gain, decision }];
    })
    .sort((a, b) => b.gain.comparedTo(a.gain));
  const leading = (all: typeof judged): Decision[] =>
    all.slice(0, SHOWN).map(({ decision }) => decision);
  return {
    best: leading(judged.filter(({ gain }) => gain.gt(0))),
    worst: leading(judged.filter(({ gain }) => gain.lt(0)).reverse()),
  };
}
