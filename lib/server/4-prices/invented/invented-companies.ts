import type { IndustryId, Instrument } from "@/lib/domain/prices/instrument";

export interface Company {
  ticker: string;
  name: string;
  industryId: IndustryId;
}

type Row = readonly [
  ticker: string,
  start: string,
  end: string,
  trade: string,
  industry: IndustryId,
];

/** Six letters are one more than an American ticker can have. */
const ROWS: readonly Row[] = [
  ["QUIBIT", "Quibble", "bit", "Software", "TECHNOLOGY"],
  ["ZIGGLE", "Ziggle", "wick", "Chips", "TECHNOLOGY"],
  ["BLIPPO", "Blippo", "drome", "Robotics", "TECHNOLOGY"],
  ["NATTER", "Natter", "whistle", "Telecom", "COMMUNICATION"],
  ["FLICKO", "Flicker", "moth", "Studios", "COMMUNICATION"],
  ["WOBBLE", "Wobble", "spoke", "Bicycles", "CONSUMER_DISCRETIONARY"],
  ["SNOOZE", "Snoozle", "bury", "Hotels", "CONSUMER_DISCRETIONARY"],
  ["WHISKO", "Crumble", "whisk", "Bakeries", "CONSUMER_STAPLES"],
  ["FIZZLE", "Fizzle", "brook", "Drinks", "CONSUMER_STAPLES"],
  ["GLOOPO", "Gloop", "well", "Oil", "ENERGY"],
  ["PUFFGA", "Puff", "garble", "Gas", "ENERGY"],
  ["PIGGLE", "Piggle", "vault", "Bank", "FINANCIALS"],
  ["BROLLY", "Brolly", "wick", "Insurance", "FINANCIALS"],
  ["SNIFFL", "Sniffle", "bane", "Medicines", "HEALTH_CARE"],
  ["MENDLE", "Mendle", "wump", "Clinics", "HEALTH_CARE"],
  ["CLANKO", "Clanker", "bolt", "Machines", "INDUSTRIALS"],
  ["ZEPPLO", "Zepple", "wing", "Airships", "INDUSTRIALS"],
  ["TRUNDL", "Trundle", "puff", "Railways", "INDUSTRIALS"],
  ["RUBBLE", "Rubble", "grub", "Mining", "MATERIALS"],
  ["SPLODG", "Splodge", "worth", "Paints", "MATERIALS"],
  ["TURRET", "Turret", "wiggle", "Towers", "REAL_ESTATE"],
  ["NOOKLE", "Nookle", "nest", "Homes", "REAL_ESTATE"],
  ["DRIZZL", "Drizzle", "spout", "Water", "UTILITIES"],
  ["ZAPPLE", "Zapple", "crank", "Power", "UTILITIES"],
];

export const COMPANIES: readonly Company[] = ROWS.map(
  ([ticker, start, end, trade, industryId]) => ({
    ticker,
    name: `${start}${end} ${trade}`,
    industryId,
  }),
);
/** The halves of their names, which blind games pair anew. */
export const NAME_STARTS: readonly string[] = ROWS.map(([, start]) => start);
export const NAME_ENDS: readonly string[] = ROWS.map(([, , end]) => end);

export const INDEX = { ticker: "^PAPER", name: "Paperland 24" };
export const FUND = { ticker: "PAPERF", name: "Paperland 24 Index Fund" };

/** The name must match too, so that an imported stock is not taken for one by its ticker. */
export function inventedEntryOf(
  ticker: string,
  name: string,
): Pick<Instrument, "industryId" | "indexIds"> | undefined {
  const company = COMPANIES.find((known) => known.ticker === ticker && known.name === name);
  return company && { industryId: company.industryId, indexIds: [INDEX.ticker] };
}
