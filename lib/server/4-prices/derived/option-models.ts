import { LRUCache } from "lru-cache";
import { pricedFromMs } from "@/lib/domain/options/expiries";
import { OptionModel } from "@/lib/domain/options/option-model";
import { DAYS_LOOKED_BACK } from "@/lib/domain/options/underlying-past";
import { DAY_MS } from "@/lib/domain/time/time";
import { outsideAmbientTransaction } from "@/lib/server/1-runtime/database/ambient-transaction";
import { finishedPastOf } from "../feed/bare-bars";
import type { Feed } from "../feed/feed";

/** About 20 kB each. Promises, so that a class that asks at one moment shares the work. */
const models = new LRUCache<string, Promise<OptionModel>>({ max: 500 });

async function load(feed: Feed, ticker: string, fromMs: number): Promise<OptionModel> {
  const past = await finishedPastOf(feed, ticker, fromMs);
  const facts = feed.economy?.facts(ticker);
  if (facts?.kind !== "COMPANY") return new OptionModel(past);
  return new OptionModel({ ...past, reports: facts.reports, endMs: facts.end?.timeMs });
}

/** With enough of the past for the whole life of that month's contracts. All months of a year share one. */
export function modelOf(feed: Feed, ticker: string, month: number): Promise<OptionModel> {
  const fromMs = pricedFromMs(month - (month % 12)) - (DAYS_LOOKED_BACK + 1) * DAY_MS;
  const key = `${feed.pastKey} ${ticker} ${String(fromMs)}`;
  const known = models.get(key);
  if (known) return known;
  const loading = outsideAmbientTransaction(() => load(feed, ticker, fromMs));
  models.set(key, loading);
  loading.catch(() => models.delete(key));
  return loading;
}
