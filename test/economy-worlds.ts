import { generateEconomy } from "@/lib/server/4-prices/datasets/economy/generate-economy";

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const mean = (values) => sum(values) / values.length;
export const share = (items, holds) => items.filter(holds).length / items.length;
export const quantile = (values, at) =>
  values.toSorted((a, b) => a - b)[Math.floor(at * (values.length - 1))];

export function deviation(values) {
  const middle = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - middle) ** 2)) / (values.length - 1));
}

const closeOf = (day) => Date.parse(day) + 86_400_000 - 1;

/**
 * A generated world as somebody who reads it would see it. Steps are places in the index's bars,
 * and `wealth` follows a holder from the bars alone.
 */
export function worldOf(seed, plan) {
  const work = generateEconomy(Buffer.from(String(seed)), plan);
  let result = work.next();
  while (!result.done) result = work.next();
  const days = result.value.series[0].track.bars.map(({ day }) => day);
  const closes = days.map(closeOf);
  const all = result.value.series.map(({ kind, track, facts }) => {
    const first = days.indexOf(track.bars[0].day);
    let held = 1 / track.bars[0].close;
    let splits = 1;
    const splitsSoFar = [];
    const wealth = track.bars.map(({ close, dividend, split }) => {
      const ratio = split ? split.newShares / split.oldShares : 1;
      held *= ratio * (1 + dividend / close);
      splitsSoFar.push((splits *= ratio));
      return held * close;
    });
    const last = first + wealth.length - 1;
    const reportsAt = (step) => facts.reports.filter(({ timeMs }) => timeMs <= closes[step]);
    return {
      ...track,
      kind,
      facts,
      first,
      last,
      wealth,
      reportsAt,
      barAt: (step) => track.bars[step - first],
      /** What has left the market stays cash. */
      growth: (from, to) => wealth[Math.min(to, last) - first] / wealth[from - first],
      // The first report comes before any split.
      sizeAt: (step) =>
        facts.reports[0].shares *
        (splitsSoFar[step - first] /
          splitsSoFar[Math.max(0, closes.indexOf(facts.reports[0].timeMs) - first)]) *
        track.bars[step - first].close,
      earningsAt: (step) =>
        sum(
          reportsAt(step)
            .slice(-4)
            .map(({ earnings }) => earnings),
        ),
    };
  });
  const stocks = all.filter(({ kind }) => kind === "STOCK");
  const byTicker = Object.fromEntries(all.map((series) => [series.ticker, series]));
  return {
    ...result.value,
    all,
    stocks,
    byTicker,
    days,
    closes,
    index: byTicker["^PAPER"],
    start: days.indexOf("2050-01-03"),
    end: days.length - 1,
    /** Those that can be bought at that close and held. */
    listedAt: (step) =>
      stocks.filter(({ first, last, facts }) => first <= step && (step < last || !facts.end)),
  };
}

export const worldsOf = (count, plan) =>
  Array.from({ length: count }, (_, seed) => worldOf(seed, plan));
