import type { IndustryId, Instrument } from "@/lib/domain/instrument";

export interface Company {
  ticker: string;
  name: string;
  industryId: IndustryId;
}

/** Six letters are one more than an American ticker can have. */
const ROWS: readonly (readonly [ticker: string, name: string, industryId: IndustryId])[] = [
  ["QUIBIT", "Quibblebit Software", "TECHNOLOGY"],
  ["ZIGGLE", "Zigglewick Chips", "TECHNOLOGY"],
  ["BLIPPO", "Blippodrome Robotics", "TECHNOLOGY"],
  ["NATTER", "Natterwhistle Telecom", "COMMUNICATION"],
  ["FLICKO", "Flickermoth Studios", "COMMUNICATION"],
  ["WOBBLE", "Wobblespoke Bicycles", "CONSUMER_DISCRETIONARY"],
  ["SNOOZE", "Snoozlebury Hotels", "CONSUMER_DISCRETIONARY"],
  ["WHISKO", "Crumblewhisk Bakeries", "CONSUMER_STAPLES"],
  ["FIZZLE", "Fizzlebrook Drinks", "CONSUMER_STAPLES"],
  ["GLOOPO", "Gloopwell Oil", "ENERGY"],
  ["PUFFGA", "Puffgarble Gas", "ENERGY"],
  ["PIGGLE", "Pigglevault Bank", "FINANCIALS"],
  ["BROLLY", "Brollywick Insurance", "FINANCIALS"],
  ["SNIFFL", "Snifflebane Medicines", "HEALTH_CARE"],
  ["MENDLE", "Mendlewump Clinics", "HEALTH_CARE"],
  ["CLANKO", "Clankerbolt Machines", "INDUSTRIALS"],
  ["ZEPPLO", "Zepplewing Airships", "INDUSTRIALS"],
  ["TRUNDL", "Trundlepuff Railways", "INDUSTRIALS"],
  ["RUBBLE", "Rubblegrub Mining", "MATERIALS"],
  ["SPLODG", "Splodgeworth Paints", "MATERIALS"],
  ["TURRET", "Turretwiggle Towers", "REAL_ESTATE"],
  ["NOOKLE", "Nooklenest Homes", "REAL_ESTATE"],
  ["DRIZZL", "Drizzlespout Water", "UTILITIES"],
  ["ZAPPLE", "Zapplecrank Power", "UTILITIES"],
];

export const COMPANIES: readonly Company[] = ROWS.map(([ticker, name, industryId]) => ({
  ticker,
  name,
  industryId,
}));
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
