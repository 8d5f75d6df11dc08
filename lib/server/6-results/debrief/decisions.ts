import type { Decision } from "@/lib/contract/debrief";
import { gainSince, type Hindsight } from "@/lib/domain/debrief/gain-since";
import type { Decimal } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import type { CorporateAction } from "@/lib/domain/prices/prices";
import { momentText } from "@/lib/domain/time/time";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { getInstrument } from "@/lib/server/4-prices/feed/find-instrument";
import type { TrackRecord } from "../performance/track-record";

const SHOWN = 3;

/** The trades that have gained most and lost most since they were made. `notes` are by transaction. */
export async function decisionsOf(
  { history, feed }: TrackRecord,
  hindsight: Hindsight,
  notes: ReadonlyMap<string, string | null>,
): Promise<{ best: Decision[]; worst: Decision[] }> {
  const actionsOn = new Map(
    history.tickers.map((ticker): [string, CorporateAction[]] => [ticker, []]),
  );
  for (const action of hindsight.actions) actionsOn.get(action.ticker)?.push(action);
  const judged: { gain: Decimal; decision: Decision }[] = [];
  await inSlices(history.postings, ({ ticker, detail, ...trade }) => {
    const { transactionId, type, price, priceCurrency } = detail;
    if (!ticker || !transactionId || !type || !price || !priceCurrency) return;
    const actions = actionsOn.get(ticker) ?? [];
    const gain = gainSince({ ...trade, ticker }, { ...hindsight, actions });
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
    judged.push({ gain, decision });
  });
  judged.sort((a, b) => b.gain.comparedTo(a.gain));
  const leading = (all: typeof judged): Decision[] =>
    all.slice(0, SHOWN).map(({ decision }) => decision);
  return {
    best: leading(judged.filter(({ gain }) => gain.gt(0))),
    worst: leading(judged.filter(({ gain }) => gain.lt(0)).reverse()),
  };
}
