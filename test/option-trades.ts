import { thirdFridayOf } from "@/lib/domain/options/expiries";
import { OptionModel } from "@/lib/domain/options/option-model";
import { dayNumber } from "@/lib/domain/research/holder-closes";
import { DAY_MS } from "@/lib/domain/time/time";
import { finishedPastOf } from "@/lib/server/4-prices/feed/bare-bars";
import { openSimulatedFeed } from "@/lib/server/4-prices/simulated/simulated-feed";
import { sum } from "./economy-worlds";

const closeOf = (day) => (day + 1) * DAY_MS - 1;
const DAYS_BETWEEN_HEDGES = 10;

/** Play begins at the close `first`. */
export function economyUnderlyings({ all, closes, start }) {
  return all
    .filter(({ kind }) => kind !== "INDEX")
    .map(({ kind, bars, facts, first }) => {
      const days = bars.map((_, at) => dayNumber(closes[first + at]));
      const actions = bars.flatMap(({ split, dividend }, at) => {
        const timeMs = days[at] * DAY_MS;
        if (split) return { kind: "SPLIT", timeMs, ...split };
        return dividend ? { kind: "DIVIDEND", timeMs, perShare: String(dividend) } : [];
      });
      const prices = bars.map(({ close }) => close);
      const past = { days, prices, actions, reports: facts.reports, endMs: facts.end?.timeMs };
      return { kind, past, first: Math.max(start - first, 0) };
    });
}

export const SIMULATED_FROM_MS = Date.parse("2026-01-05T10:17:23Z");

export function simulatedFeedAt(seed, nowMs) {
  const market = { secret: Buffer.alloc(32, seed), createdMs: SIMULATED_FROM_MS, version: 1 };
  return openSimulatedFeed(market, nowMs);
}

/** Twelve stocks and two funds, over three years. */
export async function simulatedUnderlyings(seed) {
  const feed = simulatedFeedAt(seed, SIMULATED_FROM_MS + 3 * 365 * DAY_MS);
  const some = (kind, count) =>
    [...feed.instruments.values()].filter((one) => one.kind === kind).slice(0, count);
  return Promise.all(
    [...some("STOCK", 12), ...some("FUND", 2)].map(async ({ id, kind }) => {
      const past = await finishedPastOf(feed, id, SIMULATED_FROM_MS - 400 * DAY_MS);
      return { kind, past, first: 400 };
    }),
  );
}

/**
 * Options traded at closes where cash earns nothing, with all sums in parts of the share's price.
 * `hedge` is what their risk explains: the gain of as many shares as their delta.
 * Splits, dividends and payoffs are worked out here, without the product's code.
 */
export function tradesIn({ kind, past, first }) {
  const { days, prices, actions, reports = [], endMs } = past;
  const model = new OptionModel(past);
  const actionOn = new Map(actions.map((action) => [dayNumber(action.timeMs), action]));
  let [count, cash] = [1, 0];
  const holder = days.map((day, at) => {
    const action = actionOn.get(day);
    if (action?.kind === "SPLIT") count *= action.newShares / action.oldShares;
    if (action?.kind === "DIVIDEND") cash += count * Number(action.perShare);
    return { shares: count, wealth: count * prices[at] + cash };
  });
  const last = days.length - 1;
  const placeOf = (day) => (day > days[last] ? last : days.findLastIndex((one) => one <= day));

  function trade(from, type, away, expiryDay, labels, soldAt?) {
    const to = soldAt ?? placeOf(expiryDay);
    const strike = prices[from] * (type === "CALL" ? 1 + away : 1 - away);
    const sharesAt = (at) => holder[at].shares / holder[from].shares;
    const quoteAt = (at) =>
      model.priceOf(
        { type, strike: strike / sharesAt(at), expiryMs: closeOf(expiryDay) },
        { timeMs: closeOf(days[at]), price: prices[at], ratePercent: 0 },
      );
    const gained = (at, until) =>
      (holder[until].wealth - holder[at].wealth) / holder[from].shares / prices[from];
    const opened = quoteAt(from);
    let hedge = 0;
    for (let at = from; at < to; at += DAYS_BETWEEN_HEDGES)
      hedge +=
        (at === from ? opened : quoteAt(at)).delta *
        gained(at, Math.min(at + DAYS_BETWEEN_HEDGES, to));
    const payoff = Math.max((prices[to] * sharesAt(to) - strike) * (type === "CALL" ? 1 : -1), 0);
    const closed = (side) => (soldAt ? quoteAt(to)[side] * sharesAt(to) : payoff) / prices[from];
    const [bid, ask, middle] = ["bid", "ask", "last"].map((side) => opened[side] / prices[from]);
    return {
      ...{ kind, type, away, ...labels, bid, ask, last: middle, hedge },
      ...{ sold: closed("bid"), boughtBack: closed("ask") },
    };
  }

  const trades = [];
  const reportDays = new Set(reports.map(({ timeMs }) => dayNumber(timeMs)));
  for (let at = first; at < last; at++) {
    const date = new Date(days[at] * DAY_MS);
    const month = date.getUTCFullYear() * 12 + date.getUTCMonth();
    const expiry = (ahead) => dayNumber(thirdFridayOf(month + ahead));
    const open = (ahead, aways, labels, soldAt?) => {
      if (!endMs && expiry(ahead) > days[last]) return;
      for (const type of ["CALL", "PUT"])
        for (const away of aways) trades.push(trade(at, type, away, expiry(ahead), labels, soldAt));
    };
    if (reportDays.has(days[at + 1])) open(1, [0], { occasion: "REPORT" }, at + 1);
    const before = holder[at - 1] ?? holder[at];
    if (Math.abs(holder[at].wealth - before.wealth) > 0.1 * before.shares * prices[at - 1])
      open(2, [0], { occasion: "JUMP" });
    if (days[at + 1] === expiry(0)) open(0, [0], { months: 0 });
    if (days[at] !== expiry(0)) continue;
    const year = reports.filter(({ timeMs }) => timeMs <= closeOf(days[at])).slice(-4);
    const total = (figure) => sum(year.map((report) => report[figure]));
    const endangered = year.at(-1)?.debt > total("revenue") && total("earnings") < 0;
    open(1, [0, 0.1], { months: 1, spansReport: year.at(-1)?.nextMs <= closeOf(expiry(1)) });
    if (month % 3 === 2 || endangered) open(6, [0, 0.2], { months: 6, endangered });
  }
  return trades;
}
