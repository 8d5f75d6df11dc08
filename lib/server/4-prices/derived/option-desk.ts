import type { Decimal } from "@/lib/domain/money/decimal";
import { monthsOnOffer, pricedFromMs, thirdFridayOf } from "@/lib/domain/options/expiries";
import type { OptionPrice } from "@/lib/domain/options/option-model";
import { isOnLadder, strikesAround } from "@/lib/domain/options/strikes";
import type { Instrument } from "@/lib/domain/prices/instrument";
import { parseOptionId, spellOptionId } from "@/lib/domain/prices/option-id";
import { OPTION_TYPES, SHARES_A_CONTRACT, type OptionId } from "@/lib/domain/prices/terms";
import { DAY_MS } from "@/lib/domain/time/time";
import type { Option, Options } from "../feed/desks";
import type { Feed } from "../feed/feed";
import type { Derived, Desk } from "./desk";
import { modelOf } from "./option-models";
import { OptionSeries, restatementsOf } from "./option-series";

/** Callers choose the ids, and a class shares a replay's feed. */
const MAX_KEPT = 2_000;

/** What expired longer before the game began is unknown, or one id could load a century of prices. */
const REMEMBERED_MS = 365 * DAY_MS;

function hasOptions(instrument: Instrument | undefined): instrument is Instrument {
  return instrument?.kind === "STOCK" || instrument?.kind === "FUND";
}

/** Calls and puts on a feed's stocks and funds. A contract is made from its id when it is asked for. */
export class OptionDesk implements Options, Desk {
  readonly #known = new Map<string, Derived>();

  constructor(
    private readonly feed: Feed,
    private readonly ratePercentAt: (timeMs: number) => number,
    private readonly gameStartMs: number,
  ) {}

  find(ticker: string): Derived | undefined {
    const known = this.#known.get(ticker);
    if (known) return known;
    const id = parseOptionId(ticker);
    const underlying = id ? this.feed.instruments.get(id.underlying) : undefined;
    if (!id || !hasOptions(underlying) || !isOnLadder(id.listedStrike)) return undefined;
    // `Date.UTC` would read the year 20 as 1920.
    if (id.month < 100 * 12 || pricedFromMs(id.month) > this.feed.nowMs) return undefined;
    if (thirdFridayOf(id.month) < this.gameStartMs - REMEMBERED_MS) return undefined;
    const derived = this.#derive(this.#contract(underlying, id));
    if (this.#known.size < MAX_KEPT) this.#known.set(ticker, derived);
    return derived;
  }

  async chainOf(instrument: Instrument): Promise<Option[]> {
    const { feed } = this;
    const underlying = instrument.id;
    const quote = hasOptions(instrument) && (await feed.quoteAt(underlying, feed.nowMs));
    if (!quote || feed.hasEnded?.(underlying)) return [];
    const strikes = strikesAround(Number(quote.last));
    const chain: Option[] = [];
    for (const month of monthsOnOffer(feed.nowMs, (one) => this.#expiryOf(one))) {
      const generation = restatementsOf(await modelOf(feed, underlying, month), month).length;
      for (const type of OPTION_TYPES)
        for (const listedStrike of strikes)
          chain.push(
            this.#contract(instrument, { underlying, type, month, listedStrike, generation }),
          );
    }
    return chain;
  }

  async strikesOf(option: Option): Promise<(atMs: number) => Decimal> {
    const series = await this.#seriesOf(option);
    return (atMs) => series.strikeAt(atMs);
  }

  async priceAt(option: Option, timeMs: number): Promise<OptionPrice | null> {
    return (await this.#seriesOf(option)).priceAt(Math.min(timeMs, this.feed.nowMs));
  }

  #expiryOf(month: number): number {
    const fridayMs = thirdFridayOf(month);
    return (this.feed.tradingDayBy?.(fridayMs) ?? fridayMs) + DAY_MS - 1;
  }

  #contract({ currency, marketId }: Instrument, terms: OptionId): Option {
    const id = spellOptionId(terms);
    return {
      ...{ id, name: id, kind: "OPTION", currency, marketId },
      ...{ exchangeId: null, industryId: null, indexIds: [] },
      multiplier: SHARES_A_CONTRACT,
      option: { ...terms, expiryMs: this.#expiryOf(terms.month) },
    };
  }

  async #seriesOf(instrument: Option): Promise<OptionSeries> {
    const { underlying, month } = instrument.option;
    const model = await modelOf(this.feed, underlying, month);
    return new OptionSeries(this.feed, instrument, model, this.ratePercentAt);
  }

  #derive(instrument: Option): Derived {
    const { feed } = this;
    const { underlying, expiryMs } = instrument.option;
    const series = (): Promise<OptionSeries> => this.#seriesOf(instrument);
    return {
      instrument,
      underlying,
      hasEnded: () => feed.nowMs >= expiryMs || (feed.hasEnded?.(underlying) ?? false),
      quoteAt: async (timeMs) => (await series()).quoteAt(timeMs),
      bars: async (request) => (await series()).bars(request),
      bareBars: async (request) => (await series()).bareBars(request),
      actions: async (afterMs) => (await series()).actions(afterMs),
      async stepPricer() {
        const priced = await series();
        return (step) => priced.pricesIn(step);
      },
    };
  }
}
