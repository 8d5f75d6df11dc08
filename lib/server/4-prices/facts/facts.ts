import { getStockFactsContract, type FactsResource } from "@/lib/contract/facts";
import { listNewsContract } from "@/lib/contract/news";
import { DAY_MS, dayOf } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { getStock } from "../feed/find-instrument";
import { aboutOf } from "../market/about";
import { hrefOfInstrument, withPrice } from "../market/instrument-resource";
import { hrefInGame } from "../market/market-links";
import type { GameMarket } from "../market/open-feed";
import { hasEnded } from "../research/stock-figures";
import { describeFund } from "./fund-facts";
import { describeIndustry } from "./industry-facts";
import { describeActions, describeReports } from "./share-history";

/** The longest range of a chart, which marks them. */
const ACTION_DAYS = 1827;

export async function describeFacts(
  { gameId, feed }: GameMarket,
  sentId: string,
  t: Translator,
): Promise<FactsResource> {
  const { instrument, day } = await withPrice(feed, await getStock(feed, sentId));
  const { id, currency } = instrument;
  const facts = feed.economy?.facts(id);
  const company = facts?.kind === "COMPANY" ? facts : undefined;
  const ended = hasEnded(feed, id);
  const nextReportMs = ended ? null : company?.nextReportMs;
  // The live feed may know of tomorrow's.
  const actions = (await feed.corporateActions([id], feed.nowMs - ACTION_DAYS * DAY_MS)).filter(
    ({ timeMs }) => timeMs <= feed.nowMs,
  );
  return {
    id,
    currency,
    about: aboutOf(feed, instrument, t),
    shares: company ? String(company.shares) : null,
    reports: company ? describeReports(company) : [],
    nextReportDate: nextReportMs ? dayOf(nextReportMs) : null,
    ...describeActions(actions),
    end: ended
      ? {
          date: dayOf(day.timeMs),
          reason: instrument.bond ? "MATURITY" : (company?.end?.reason ?? null),
          price: day.last,
        }
      : null,
    industry: ended ? null : await describeIndustry(feed, instrument),
    fund: instrument.kind === "FUND" ? await describeFund(feed, instrument) : null,
    links: linksOf(hrefInGame(gameId, getStockFactsContract, { id }), {
      instrument: hrefOfInstrument(gameId, instrument),
      news: company ? hrefInGame(gameId, listNewsContract, {}, { ticker: id }) : null,
    }),
  };
}
