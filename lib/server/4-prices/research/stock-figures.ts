import type { CompanyFacts } from "@/lib/domain/economy/facts";
import type { DecimalText } from "@/lib/domain/money/decimal";
import type { Instrument } from "@/lib/domain/prices/instrument";
import type { Figures } from "@/lib/domain/research/figures";
import { figuresAt, NO_FIGURES } from "@/lib/domain/research/figures-at";
import type { Feed } from "../feed/feed";
import { pastSummaryOf } from "./past-summaries";

export function companyOf(feed: Feed, ticker: string): CompanyFacts | undefined {
  const facts = feed.economy?.facts(ticker);
  return facts?.kind === "COMPANY" ? facts : undefined;
}

/** An economy tells of a takeover or bankruptcy on the last day, a day before the series ends. */
export function hasEnded(feed: Feed, ticker: string): boolean {
  return Boolean(feed.hasEnded?.(ticker)) || Boolean(companyOf(feed, ticker)?.end);
}

export async function figuresOf(
  feed: Feed,
  instrument: Instrument,
  price: DecimalText,
): Promise<Figures> {
  if ((instrument.bond ?? instrument.option) || hasEnded(feed, instrument.id)) return NO_FIGURES;
  return figuresAt(price, await pastSummaryOf(feed, instrument), companyOf(feed, instrument.id));
}
