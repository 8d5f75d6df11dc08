import type { Decision } from "@/lib/contract/debrief";
import type { NamedUser } from "@/lib/contract/result-team";
import { gainSince, type Hindsight } from "@/lib/domain/debrief/gain-since";
import type { Decimal } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import type { CorporateAction } from "@/lib/domain/prices/prices";
import { momentText } from "@/lib/domain/time/time";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { getInstrument } from "@/lib/server/4-prices/feed/find-instrument";
import { describeHeadline } from "@/lib/server/4-prices/news/news";
import type { TrackRecord } from "../performance/track-record";
import { knownThen, type KeptKnown } from "./known-then";

const SHOWN = 3;

export interface KeptDecision extends Omit<Decision, "known" | "maker"> {
  known: KeptKnown | null;
  /** Names are looked up for each reader, since they change while the portfolio does not. */
  makerId: string | null;
}

interface PlacedOrder {
  note: string | null;
  placedMs: number;
  forced: boolean;
  makerId: string | null;
}

export interface Reader {
  feed: Feed;
  t: Translator;
  seesHindsight: boolean;
  makers: ReadonlyMap<string | null, NamedUser>;
}

export async function makersOf(
  debriefs: readonly Record<"best" | "worst", KeptDecision[]>[],
): Promise<Reader["makers"]> {
  const ids = debriefs.flatMap(({ best, worst }) =>
    [...best, ...worst].flatMap(({ makerId }) => makerId ?? []),
  );
  if (ids.length === 0) return new Map();
  const users = await db().user.findMany({
    where: { id: { in: ids } },
    select: { id: true, fullName: true },
  });
  return new Map(users.map(({ id, fullName }) => [id, { userId: id, fullName }]));
}

export function toDecision({ known, makerId, ...kept }: KeptDecision, reader: Reader): Decision {
  const decision = { ...kept, maker: reader.makers.get(makerId) ?? null };
  if (!known) return { ...decision, known };
  const { news, fairValue, ...figures } = known;
  return {
    ...decision,
    known: {
      ...figures,
      headlines: news.map((item) => describeHeadline(item, reader.feed, reader.t)),
      fairValue: reader.seesHindsight ? fairValue : null,
    },
  };
}

/** The player's own trades that have gained most and lost most since. `orders` are by transaction. */
export async function decisionsOf(
  { portfolio, history, feed }: TrackRecord,
  hindsight: Hindsight,
  orders: ReadonlyMap<string, PlacedOrder>,
): Promise<{ best: KeptDecision[]; worst: KeptDecision[] }> {
  const actionsOn = new Map(
    history.tickers.map((ticker): [string, CorporateAction[]] => [ticker, []]),
  );
  for (const action of hindsight.actions) actionsOn.get(action.ticker)?.push(action);
  const judged: { gain: Decimal; placedMs: number; decision: Omit<KeptDecision, "known"> }[] = [];
  await inSlices(history.postings, ({ ticker, detail, ...trade }) => {
    const { transactionId, type, price, priceCurrency } = detail;
    if (!ticker || !transactionId || !type || !price || !priceCurrency) return;
    const {
      note = null,
      makerId = null,
      placedMs = trade.timeMs,
      forced,
    } = orders.get(transactionId) ?? {};
    if (forced || detail.automatic) return;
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
      note,
      makerId,
    };
    judged.push({ gain, placedMs, decision });
  });
  judged.sort((a, b) => b.gain.comparedTo(a.gain));
  const leading = (all: typeof judged): Promise<KeptDecision[]> =>
    Promise.all(
      all.slice(0, SHOWN).map(async ({ decision, placedMs }) => ({
        ...decision,
        known: feed.economy ? await knownThen(portfolio.game, decision.ticker, placedMs) : null,
      })),
    );
  return {
    best: await leading(judged.filter(({ gain }) => gain.gt(0))),
    worst: await leading(judged.filter(({ gain }) => gain.lt(0)).reverse()),
  };
}
