import { majorUnitOf } from "@/lib/domain/money/currency";
import { INSTRUMENT_TRAITS } from "@/lib/domain/prices/instrument";
import type { RateLookup } from "@/lib/domain/prices/prices";
import { FIGURE_TRAITS, isFigure, type FigureName } from "@/lib/domain/research/figures";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { DaySummary, Feed } from "../feed/feed";
import { figuresOf } from "../research/stock-figures";
import type { PricedInstrument } from "./instrument-resource";

function baseOf(day: DaySummary): number {
  return Number(day.previousClose ?? day.open);
}

/** Floats serve here: they only put rows in order. */
const PRICE_KEYS = {
  dailyLatestValue: { isMoney: true, of: (day: DaySummary) => Number(day.last) },
  dailyLatestChange: { isMoney: true, of: (day: DaySummary) => Number(day.last) - baseOf(day) },
  dailyLatestChangePercent: {
    isMoney: false,
    of: (day: DaySummary) => Number(day.last) / baseOf(day),
  },
};

/** Amounts can be compared within one group, once multiplied by their factors. */
interface Scale {
  group: number;
  factor: number;
}

const AS_IT_IS: Scale = { group: 0, factor: 1 };

/** Each currency joins the first, most common one to which the game has a rate, or begins a group. */
async function scalesOf(feed: Feed, quotedIn: string[]): Promise<Map<string, Scale>> {
  const counts = new Map<string, number>();
  for (const currency of quotedIn) counts.set(currency, (counts.get(currency) ?? 0) + 1);
  const scales = new Map<string, Scale>();
  if (counts.size < 2) return scales;
  const currencies = [...counts]
    .sort(([a, countA], [b, countB]) => countB - countA || a.localeCompare(b))
    .map(([currency]) => currency);
  // A provider that has no rates just now must not take the list away.
  const rateOf = await feed.rates(currencies).catch((error: unknown): RateLookup => {
    if (error instanceof ApiError) return () => null;
    throw error;
  });
  const bases: string[] = [];
  for (const currency of currencies) {
    const { code, unitsPerMajor } = majorUnitOf(currency);
    const rates = bases.map((base) => (base === code ? 1 : rateOf(code, base, feed.nowMs)?.rate));
    const found = rates.findIndex((rate) => rate !== undefined);
    const group = found < 0 ? bases.push(code) - 1 : found;
    scales.set(currency, { group, factor: Number(rates[found] ?? 1) / unitsPerMajor });
  }
  return scales;
}

/** Comes last in either direction. */
const UNKNOWN_GROUP = Number.MAX_SAFE_INTEGER;

async function keysOf(
  feed: Feed,
  rows: readonly PricedInstrument[],
  field: keyof typeof PRICE_KEYS | FigureName,
): Promise<{ isMoney: boolean; values: (number | null)[] }> {
  if (!isFigure(field)) {
    const { isMoney, of } = PRICE_KEYS[field];
    return { isMoney, values: rows.map(({ day }) => of(day)) };
  }
  const values = [];
  for (const { instrument, day } of rows) {
    const figure = (await figuresOf(feed, instrument, day.last))[field];
    values.push(figure === null ? null : Number(figure));
  }
  return { isMoney: ["PRICE", "SUM"].includes(FIGURE_TRAITS[field].unit), values };
}

/** Money goes by what it is worth, so that 70,000 won come before 100 dollars. Points are left as they are. */
export async function inPriceOrder(
  feed: Feed,
  rows: readonly PricedInstrument[],
  field: keyof typeof PRICE_KEYS | FigureName,
  sign: number,
): Promise<PricedInstrument[]> {
  const { isMoney, values } = await keysOf(feed, rows, field);
  const quotedIn = rows.flatMap(({ instrument: { kind, currency } }) =>
    isMoney && !INSTRUMENT_TRAITS[kind].inPoints ? currency : [],
  );
  const scales = await scalesOf(feed, quotedIn);
  return rows
    .map((row, at) => {
      const value = values[at] ?? null;
      if (value === null) return { row, group: UNKNOWN_GROUP, key: 0 };
      const { group, factor } = scales.get(row.instrument.currency) ?? AS_IT_IS;
      return { row, group, key: sign * factor * value };
    })
    .sort((a, b) => a.group - b.group || a.key - b.key)
    .map(({ row }) => row);
}
