import type { Facts } from "@/lib/domain/economy/facts";
import { INDUSTRY_OF_TRADE } from "@/lib/domain/economy/trade";
import type { Economy, FundHolding } from "../feed/economy";
import type { PromptFeed } from "../feed/feed";
import { between, type Timed } from "./day-search";
import type { DatasetRevision } from "./revision-cache";
import { hindsightOf, type StoredEconomy, type TimedHindsight } from "./stored-economy";
import type { StoredInstrument } from "./stored-instruments";

function factsAt({ facts, splits }: StoredInstrument, nowMs: number): Facts | undefined {
  if (facts?.kind !== "COMPANY") return facts ?? undefined;
  const reports = between(facts.reports, -Infinity, nowMs);
  const latest = reports.at(-1);
  if (!latest) return undefined;
  const shares = between(splits, latest.timeMs, nowMs).reduce(
    (before, { newShares, oldShares }) => Math.round((before * newShares) / oldShares),
    latest.shares,
  );
  const end = facts.end && facts.end.timeMs <= nowMs ? facts.end : null;
  return {
    kind: "COMPANY",
    trade: facts.trade,
    shares,
    reports,
    nextReportMs: end ? null : latest.nextMs,
    end,
  };
}

/** A generated economy as it stood at the feed's time. Closures keep the future out of sight. */
export function replayEconomy(
  feed: Pick<PromptFeed, "nowMs" | "instruments" | "quotes">,
  dataset: DatasetRevision,
  { news, yields }: StoredEconomy,
  stored: ReadonlyMap<string, StoredInstrument>,
): Economy {
  const soFar = <Item extends Timed>(items: readonly Item[], afterMs = -Infinity): Item[] =>
    between(items, afterMs, feed.nowMs);

  function facts(ticker: string): Facts | undefined {
    const instrument = feed.instruments.has(ticker) ? stored.get(ticker) : undefined;
    return instrument && factsAt(instrument, feed.nowMs);
  }

  async function holdings(fundTicker: string): Promise<FundHolding[]> {
    const fund = facts(fundTicker);
    if (fund?.kind !== "FUND" || fund.holds === "BONDS") return [];
    const quotes = await feed.quotes([...feed.instruments.keys()]);
    const sizes = [...quotes.values()].flatMap(({ ticker, last }) => {
      const company = facts(ticker);
      if (company?.kind !== "COMPANY" || company.end) return [];
      if (fund.industryId && fund.industryId !== INDUSTRY_OF_TRADE[company.trade]) return [];
      return { ticker, size: company.shares * Number(last) };
    });
    const total = sizes.reduce((sum, { size }) => sum + size, 0);
    return sizes
      .map(({ ticker, size }) => ({ ticker, weight: size / total }))
      .sort((a, b) => b.weight - a.weight);
  }

  async function hindsight(ticker: string): Promise<TimedHindsight> {
    return feed.instruments.has(ticker)
      ? hindsightOf(dataset, ticker)
      : { returnParts: [], fairValues: [] };
  }

  return {
    news: (afterMs) => soFar(news, afterMs),
    yields: () => soFar(yields),
    facts,
    holdings,
    hindsight: {
      returnParts: async (ticker) => soFar((await hindsight(ticker)).returnParts),
      fairValues: async (ticker) => soFar((await hindsight(ticker)).fairValues),
    },
  };
}
