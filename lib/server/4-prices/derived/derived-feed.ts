import { inOrderOfEffect } from "@/lib/domain/ledger/history";
import type { Instrument } from "@/lib/domain/prices/instrument";
import type { Quote } from "@/lib/domain/prices/prices";
import { closeAfter } from "@/lib/domain/prices/restate";
import { closesOf } from "@/lib/domain/research/holder-closes";
import { DAY_MS } from "@/lib/domain/time/time";
import { restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import { bareBarsOf } from "../feed/bare-bars";
import type { Bonds, Options } from "../feed/desks";
import type { DaySummary, Feed } from "../feed/feed";
import type { Derived, Desk } from "./desk";

/** Lists only the inner feed's, since a stock has hundreds of contracts and no list wants them. */
class Listing extends Map<string, Instrument> {
  constructor(
    listed: ReadonlyMap<string, Instrument>,
    private readonly findDerived: Desk["find"],
  ) {
    super(listed);
  }

  override get(ticker: string): Instrument | undefined {
    return super.get(ticker) ?? this.findDerived(ticker)?.instrument;
  }

  override has(ticker: string): boolean {
    return this.get(ticker) !== undefined;
  }
}

async function summaryOf(derived: Derived, nowMs: number): Promise<DaySummary | null> {
  const quote = await derived.quoteAt(nowMs);
  if (!quote) return null;
  const [today, before] = (await derived.bars({ interval: "DAY", limit: 2 })).reverse();
  const { last, timeMs, stale } = quote;
  const actions = before ? await derived.actions(before.startMs + DAY_MS - 1) : [];
  const { open = last, high = last, low = last } = today ?? {};
  const previousClose = before ? closeAfter(before.close, actions) : null;
  return { last, open, high, low, previousClose, timeMs, stale };
}

/** A feed around another, which also prices bonds and options. All else passes through. */
export function withDesks(
  inner: Feed,
  desks: { bonds?: Bonds & Desk; options?: Options & Desk },
  pastKey: string,
): Feed {
  const find: Desk["find"] = (ticker) =>
    inner.instruments.has(ticker)
      ? undefined
      : (desks.bonds?.find(ticker) ?? desks.options?.find(ticker));
  const plain = (tickers: readonly string[]): string[] =>
    tickers.filter((ticker) => inner.instruments.has(ticker));
  const derived = (tickers: readonly string[]): Derived[] =>
    [...new Set(tickers)].flatMap((ticker) => find(ticker) ?? []);

  async function adding<Answer>(
    answers: Promise<Map<string, Answer>>,
    tickers: readonly string[],
    answer: (one: Derived) => Promise<Answer | null>,
  ): Promise<Map<string, Answer>> {
    const all = await answers;
    for (const one of derived(tickers)) {
      const found = await answer(one);
      if (found) all.set(one.instrument.id, found);
      await restIfDue();
    }
    return all;
  }

  const own: Partial<Feed> = {
    ...desks,
    pastKey,
    instruments: new Listing(inner.instruments, find),
    isHalted: (ticker) => inner.isHalted?.(find(ticker)?.underlying ?? ticker) ?? false,
    hasEnded: (ticker) => find(ticker)?.hasEnded() ?? inner.hasEnded?.(ticker) ?? false,
    async lookUp(ticker) {
      const one = find(ticker);
      if (!one) return inner.lookUp(ticker);
      return (await one.quoteAt(inner.nowMs)) ? one.instrument : undefined;
    },
    quotes: (tickers) =>
      adding<Quote>(inner.quotes(plain(tickers)), tickers, (one) => one.quoteAt(inner.nowMs)),
    quoteAt: (ticker, timeMs) =>
      find(ticker)?.quoteAt(Math.min(timeMs, inner.nowMs)) ?? inner.quoteAt(ticker, timeMs),
    daySummaries: (tickers) =>
      adding(inner.daySummaries(plain(tickers)), tickers, (one) => summaryOf(one, inner.nowMs)),
    bars: (ticker, request) => find(ticker)?.bars(request) ?? inner.bars(ticker, request),
    bareBars(ticker, request) {
      const one = find(ticker);
      if (!one) return bareBarsOf(inner, ticker, request);
      return one.bareBars?.(request) ?? one.bars(request);
    },
    pricePast:
      inner.pricePast &&
      (async (ticker, request) => {
        const one = find(ticker);
        if (!one && inner.pricePast) return inner.pricePast(ticker, request);
        const bars = (await one?.bars(request)) ?? [];
        return { ...closesOf(bars), actions: (await one?.actions(request.fromMs)) ?? [] };
      }),
    async corporateActions(tickers, afterMs) {
      const actions = await inner.corporateActions(plain(tickers), afterMs);
      for (const one of derived(tickers)) actions.push(...(await one.actions(afterMs)));
      return actions.sort(inOrderOfEffect);
    },
    async priceSteps(tickers, afterMs) {
      const all = derived(tickers);
      const needed = [...plain(tickers), ...all.flatMap(({ underlying }) => underlying ?? [])];
      const steps = await inner.priceSteps([...new Set(needed)], afterMs);
      if (all.length === 0 || steps.length === 0) return steps;
      const priced = steps.map((step) => ({ ...step, prices: new Map(step.prices) }));
      for (const one of all) {
        const pricesIn = await one.stepPricer();
        for (const step of priced) {
          const prices = pricesIn(step);
          if (prices) step.prices.set(one.instrument.id, prices);
        }
        await restIfDue();
      }
      return priced;
    },
  };
  // The inner feed's methods use its private fields, so they must be called on it.
  return new Proxy(inner, {
    get(target, name: keyof Feed) {
      if (Object.hasOwn(own, name)) return own[name];
      const value: unknown = Reflect.get(target, name);
      return typeof value === "function" ? (value.bind(target) as unknown) : value;
    },
  });
}
