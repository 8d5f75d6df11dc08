import { majorUnitOf } from "@/lib/domain/money/currency";
import type { Exchange, InstrumentKind } from "@/lib/domain/prices/instrument";
import { LISTINGS } from "../catalogue/catalogue";
import type { ExchangeListing, StockRow } from "../catalogue/listing";
import { CURRENCY_LEVELS, type CurrencyRow } from "./currency-levels";
import { DAYS_PER_YEAR } from "./ticks";

/** A year, dividends included. It is the same for every stock, so that no pick is a better bet. */
const EXPECTED_RETURN = 0.09;
/** For funds of bonds or gold. */
const EXPECTED_RETURN_OUTSIDE_STOCKS = 0.04;
/** Shares of a stock's variance. */
const VARIANCE_SHARE = { world: 0.18, market: 0.14, industry: 0.13, company: 0.55 };
/** The share of a currency's variance that is the dollar's own doing. */
const DOLLAR_SHARE = 0.5;
const DAILY_TURNOVER_DOLLARS = { us: 1_500_000_000, elsewhere: 150_000_000 };
const RATE_DIGITS = 7;

/** By driver name: the log return for a move of 1 in that driver. */
type Loads = ReadonlyMap<string, number>;

/** All that sets one series of prices apart from the others, in any world. */
export interface Recipe {
  kind: InstrumentKind | "CURRENCY";
  /** The last close before the world was created. */
  level: number;
  /** Decimal places of a price. */
  places: number;
  loads: Loads;
  /** Of the log price. */
  driftPerDay: number;
  yieldPerYear: number;
  /** The worth of a usual day's volume, in the quoting currency. */
  turnover: number;
}

/** By ticker. */
export const INSTRUMENT_RECIPES: ReadonlyMap<string, Recipe> = new Map(LISTINGS.flatMap(recipesOf));

/** By ISO code. The price of a currency is how many of it a dollar buys. */
export const CURRENCY_RECIPES: ReadonlyMap<string, Recipe> = new Map(
  [...CURRENCY_LEVELS].map(([code, row]) => [code, currencyRecipe(code, row)]),
);

function recipesOf({ exchange, indices, funds, stocks }: ExchangeListing): [string, Recipe][] {
  const traded = (level: number, yieldPercent: number) => ({
    level,
    places: placesFor(level),
    yieldPerYear: yieldPercent / 100,
    turnover: turnoverOn(exchange),
  });
  return [
    ...indices.map(([id, , level]): [string, Recipe] => [
      id,
      { kind: "INDEX", level, places: 2, yieldPerYear: 0, turnover: 0, ...motion(indexLoads(id)) },
    ]),
    ...funds.map(([id, , level, yieldPercent, tracks]): [string, Recipe] => {
      const moves =
        typeof tracks === "string"
          ? motion(indexLoads(tracks))
          : motion(new Map([[`fund ${id}`, load(tracks, 1)]]), EXPECTED_RETURN_OUTSIDE_STOCKS);
      return [id, { kind: "FUND", ...traded(level, yieldPercent), ...moves }];
    }),
    ...stocks.map((row): [string, Recipe] => {
      const [id, , , level, yieldPercent] = row;
      const moves = motion(stockLoads(row, exchange));
      return [id, { kind: "STOCK", ...traded(level, yieldPercent), ...moves }];
    }),
  ];
}

function currencyRecipe(code: string, [level, volatilityPercent]: CurrencyRow): Recipe {
  return {
    kind: "CURRENCY",
    level,
    places: RATE_DIGITS - 1 - Math.floor(Math.log10(level)),
    loads: new Map([
      ["dollar", load(volatilityPercent, DOLLAR_SHARE)],
      [`currency ${code}`, load(volatilityPercent, 1 - DOLLAR_SHARE)],
    ]),
    driftPerDay: 0,
    yieldPerYear: 0,
    turnover: 0,
  };
}

function stockLoads([id, , industryId, , , volatility]: StockRow, exchange: Exchange): Loads {
  return new Map([
    ["world", load(volatility, VARIANCE_SHARE.world)],
    [`market ${exchange.marketId}`, load(volatility, VARIANCE_SHARE.market)],
    [`industry ${industryId}`, load(volatility, VARIANCE_SHARE.industry)],
    [`company ${id}`, load(volatility, VARIANCE_SHARE.company)],
  ]);
}

/** An index holds its members in equal parts. */
function indexLoads(indexId: string): Loads {
  const members = LISTINGS.flatMap(({ exchange, stocks }) =>
    stocks
      .filter(([, , , , , , ...indexIds]) => indexIds.includes(indexId))
      .map((row) => stockLoads(row, exchange)),
  );
  const loads = new Map<string, number>();
  for (const [name, weight] of members.flatMap((member) => [...member])) {
    loads.set(name, (loads.get(name) ?? 0) + weight / members.length);
  }
  return loads;
}

function load(volatilityPercent: number, varianceShare: number): number {
  return (volatilityPercent / 100) * Math.sqrt(varianceShare / DAYS_PER_YEAR);
}

function motion(
  loads: Loads,
  expectedReturn = EXPECTED_RETURN,
): Pick<Recipe, "loads" | "driftPerDay"> {
  const variance = [...loads.values()].reduce((total, weight) => total + weight * weight, 0);
  return { loads, driftPerDay: expectedReturn / DAYS_PER_YEAR - variance / 2 };
}

function placesFor(level: number): number {
  if (level >= 10_000) return 0;
  if (level >= 2_000) return 1;
  return level >= 20 ? 2 : 3;
}

function turnoverOn({ marketId, currency }: Exchange): number {
  const { code, unitsPerMajor } = majorUnitOf(currency);
  const row = CURRENCY_LEVELS.get(code);
  if (!row) throw new Error(`The simulated market has no exchange rate for ${code}.`);
  return DAILY_TURNOVER_DOLLARS[marketId === "US" ? "us" : "elsewhere"] * row[0] * unitsPerMajor;
}
