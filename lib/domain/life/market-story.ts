/** What a holding was worth at each close, oldest first. Days are counted from 1970. */
interface Worths {
  days: readonly number[];
  worths: readonly number[];
}

/** A monthly close falls up to three days either side of a month or a year before. */
const [MONTH_DAYS, YEAR_DAYS] = [27, 361];

function percentOver({ days, worths }: Worths, spanDays: number): number | null {
  const since = (days.at(-1) ?? NaN) - spanDays;
  const [then, now] = [worths[days.findLastIndex((day) => day <= since)], worths.at(-1)];
  return then && now ? (now / then - 1) * 100 : null;
}

/** Null where the closes do not reach back a year. */
export function yearPercentOf(closes: Worths): number | null {
  return percentOver(closes, YEAR_DAYS);
}

export interface MarketStory {
  kind:
    | "PLUNGE"
    | "SURGE"
    | "BELOW_PEAK"
    | "HIGH"
    | "YEAR_UP"
    | "YEAR_DOWN"
    | "INFLATION"
    | "DEFLATION"
    | "DEARER"
    | "SAVINGS_AHEAD"
    | "SAVINGS_BEHIND"
    | "BONDS_UP"
    | "BONDS_DOWN";
  /** Without its sign. */
  percent: number;
}

/** What is known in one month of a game. */
export interface StoryFacts {
  month: number;
  stocks: Worths;
  bondsYearPercent?: number | null;
  /** `priceIndex` is 100 on the game's first day. */
  economy?: { inflationPercent: number; priceIndex: number; shortRatePercent: number };
}

type Topic = (facts: StoryFacts) => MarketStory | null;

const aboutStocks: Topic = ({ stocks }) => {
  const year = yearPercentOf(stocks);
  const belowPeak = (1 - (stocks.worths.at(-1) ?? NaN) / Math.max(...stocks.worths)) * 100;
  if (belowPeak >= 20) return { kind: "BELOW_PEAK", percent: belowPeak };
  if (year === null) return null;
  if (year < 0) return { kind: "YEAR_DOWN", percent: -year };
  return { kind: belowPeak === 0 ? "HIGH" : "YEAR_UP", percent: year };
};

const aboutPrices: Topic = ({ economy }) => {
  const { inflationPercent = 0, priceIndex = 100 } = economy ?? {};
  if (inflationPercent >= 6) return { kind: "INFLATION", percent: inflationPercent };
  if (inflationPercent <= -2) return { kind: "DEFLATION", percent: -inflationPercent };
  return priceIndex >= 105 ? { kind: "DEARER", percent: priceIndex - 100 } : null;
};

const aboutSavings: Topic = ({ economy }) => {
  if (!economy) return null;
  const lead = economy.shortRatePercent - economy.inflationPercent;
  if (Math.abs(lead) < 0.5) return null;
  return { kind: lead > 0 ? "SAVINGS_AHEAD" : "SAVINGS_BEHIND", percent: Math.abs(lead) };
};

const aboutBonds: Topic = ({ bondsYearPercent: year }) =>
  year ? { kind: year > 0 ? "BONDS_UP" : "BONDS_DOWN", percent: Math.abs(year) } : null;

/** They take turns, or a calm decade would be one sentence for six minutes. */
const TOPICS = [aboutStocks, aboutPrices, aboutBonds, aboutStocks, aboutSavings];
const MONTHS_A_TOPIC = 3;

/** A true headline: a month's sharp move of stocks, or else the topic whose turn it is. */
export function marketStoryOf(facts: StoryFacts): MarketStory | null {
  const move = percentOver(facts.stocks, MONTH_DAYS) ?? 0;
  if (move <= -6) return { kind: "PLUNGE", percent: -move };
  if (move >= 7) return { kind: "SURGE", percent: move };
  const topic = TOPICS[Math.floor(facts.month / MONTHS_A_TOPIC) % TOPICS.length];
  return topic?.(facts) ?? aboutStocks(facts);
}
