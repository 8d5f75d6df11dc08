import {
  BOND_PRICE_PLACES,
  BOND_YEARS,
  maturityMsOf,
  paymentsAfter,
  valueBond,
  yearsLeftOf,
} from "@/lib/domain/bonds/bond";
import { yieldFor, type CurveRates } from "@/lib/domain/bonds/yield-curve";
import type { DailyYield, EconomyMonth } from "@/lib/domain/economy/facts";
import type { DecimalText } from "@/lib/domain/money/decimal";
import { flatBar } from "@/lib/domain/orders/fill-rules";
import { parseBondId } from "@/lib/domain/prices/bond-id";
import type { Instrument } from "@/lib/domain/prices/instrument";
import type { CorporateAction } from "@/lib/domain/prices/prices";
import { DAY_MS } from "@/lib/domain/time/time";
import type { Bond, Bonds } from "../feed/desks";
import type { Feed } from "../feed/feed";
import { between, lastUntil } from "../replay/day-search";
import type { Derived, Desk } from "./desk";

const yearOf = (timeMs: number): number => new Date(timeMs).getUTCFullYear();

function actionsOf({ id: ticker, bond }: Bond): CorporateAction[] {
  return paymentsAfter(bond, bond.issueMs).flatMap(({ timeMs, coupon, repaid }) => {
    const on = { ticker, timeMs };
    const actions: CorporateAction[] = [
      { ...on, kind: "DIVIDEND", perShare: coupon.toString(), large: true, coupon: true },
    ];
    if (repaid)
      actions.push({ ...on, kind: "SERIES_END", lastPrice: String(repaid), reason: "MATURITY" });
    return actions;
  });
}

/** Government bonds, priced from a feed's rates. Each year's are issued with its first figures. */
export class BondDesk implements Bonds, Desk {
  readonly #yields: readonly DailyYield[];
  readonly #issueTimes = new Map<number, number>();
  readonly #known = new Map<string, Derived>();

  constructor(
    private readonly feed: Feed,
    private readonly months: readonly EconomyMonth[],
    private readonly home: Pick<Instrument, "currency" | "marketId">,
  ) {
    this.#yields = feed.economy?.yields() ?? months;
    for (const { timeMs } of months.toReversed()) this.#issueTimes.set(yearOf(timeMs), timeMs);
  }

  ratesAt(timeMs: number): CurveRates | undefined {
    const [month, day] = [lastUntil(this.months, timeMs), lastUntil(this.#yields, timeMs)];
    if (!month || !day) return undefined;
    return {
      shortRatePercent: month.shortRatePercent,
      tenYearYieldPercent: day.tenYearYieldPercent,
    };
  }

  outstanding(): Bond[] {
    return [...this.#issueTimes.keys()]
      .flatMap((year) => BOND_YEARS.flatMap((years) => this.#issue(years, year) ?? []))
      .filter(({ bond }) => maturityMsOf(bond) > this.feed.nowMs)
      .sort((a, b) => maturityMsOf(a.bond) - maturityMsOf(b.bond) || a.bond.years - b.bond.years);
  }

  find(ticker: string): Derived | undefined {
    const known = this.#known.get(ticker);
    if (known) return known;
    const id = parseBondId(ticker);
    const term = BOND_YEARS.find((one) => one === id?.years);
    const bond = id && term && this.#issue(term, id.issueYear);
    if (bond) this.#known.set(ticker, this.#derive(bond));
    return this.#known.get(ticker);
  }

  #issue(years: number, year: number): Bond | undefined {
    const issueMs = this.#issueTimes.get(year);
    const rates = issueMs === undefined ? undefined : this.ratesAt(issueMs);
    if (issueMs === undefined || !rates) return undefined;
    const couponPercent = String(yieldFor(years, rates));
    return {
      id: `GOV${String(years)}Y${String(year)}`,
      name: `Government bond ${couponPercent}% ${String(year + years)}`,
      kind: "BOND",
      ...{ currency: this.home.currency, marketId: this.home.marketId },
      ...{ exchangeId: null, industryId: null, indexIds: [], broadFund: true },
      bond: { years, couponPercent, issueMs },
    };
  }

  #derive(instrument: Bond): Derived {
    const { feed } = this;
    const { id: ticker, bond } = instrument;
    const maturityMs = maturityMsOf(bond);
    const isOutstanding = (timeMs: number): boolean =>
      timeMs >= bond.issueMs && timeMs < maturityMs;
    const priceAt = (timeMs: number): DecimalText => {
      const rates = this.ratesAt(timeMs);
      const yieldPercent = rates ? yieldFor(yearsLeftOf(bond, timeMs), rates) : NaN;
      return valueBond(bond, timeMs, yieldPercent).price.toFixed(BOND_PRICE_PLACES);
    };
    let actions: CorporateAction[] | undefined;
    return {
      instrument,
      hasEnded: () => feed.nowMs >= maturityMs,
      quoteAt: async (atMs) => {
        const closeMs = lastUntil(this.#yields, atMs)?.timeMs ?? -Infinity;
        if (closeMs < bond.issueMs) return null;
        // Between two closes a coupon may have been paid, which must leave the price at once.
        const last = priceAt(Math.floor((atMs + 1) / DAY_MS) * DAY_MS - 1);
        const [timeMs, stale] =
          atMs >= maturityMs ? [maturityMs, true] : [closeMs, atMs - closeMs >= DAY_MS];
        return { ticker, bid: last, ask: last, last, timeMs, stale };
      },
      bars: async ({ interval, fromMs = -Infinity, toMs = Infinity, limit }) => {
        if (interval !== "DAY") return [];
        const [afterMs, untilMs] = [fromMs + DAY_MS - 2, Math.min(toMs + DAY_MS - 1, feed.nowMs)];
        // Its last bar is its repayment, which need not fall on a trading day.
        return [
          ...between(
            this.#yields,
            Math.max(afterMs, bond.issueMs - 1),
            Math.min(untilMs, maturityMs - 1),
          ),
          ...between([{ timeMs: maturityMs }], afterMs, untilMs),
        ]
          .slice(-limit)
          .map(({ timeMs }) => ({
            startMs: timeMs + 1 - DAY_MS,
            ...flatBar(priceAt(timeMs)),
            volume: "0",
          }));
      },
      actions: async (afterMs) => between((actions ??= actionsOf(instrument)), afterMs, feed.nowMs),
      stepPricer:
        async () =>
        ({ timeMs }) => {
          if (!isOutstanding(timeMs)) return undefined;
          const prices = flatBar(priceAt(timeMs));
          return { bid: prices, ask: prices };
        },
    };
  }
}
