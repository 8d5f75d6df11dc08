import type { Facts } from "@/lib/domain/economy/facts";
import { majorUnitOf } from "@/lib/domain/money/currency";
import type { Instrument } from "@/lib/domain/prices/instrument";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { CATALOGUE, INDEX_OF_FUND } from "../catalogue/catalogue";
import type { Feed } from "../feed/feed";

export interface KnownHoldings {
  /** `listed` is the feed's own series of the index, where it has one. */
  index: { name: string; listed: Instrument | null };
  /** Those of the index's members that the feed lists, by name. The fund holds many more. */
  members: Instrument[];
}

/** Ends with a space, so that one name begins with another only at the end of a word. */
function wordsOf(name: string): string {
  return `${name} `
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, " ")
    .replace(/^the /, "");
}

/**
 * A ticker proves nothing: an import may use it for something else, and a blind game invents its
 * own. So the kind, currency and name must agree too, where "Apple Inc." agrees with "Apple".
 */
function realEntryOf({ id, name, kind, currency }: Instrument): Instrument | undefined {
  const entry = CATALOGUE.get(id);
  const agrees =
    entry?.kind === kind &&
    majorUnitOf(entry.currency).code === majorUnitOf(currency).code &&
    wordsOf(name).startsWith(wordsOf(entry.name));
  return agrees ? entry : undefined;
}

function aboutInvented(facts: Facts, t: Translator): string {
  return facts.kind === "COMPANY"
    ? t(`about.trade.${facts.trade}`)
    : t(`about.fund.${facts.holds}`);
}

/** One sentence on what a company or fund does. Null where that is unknown, as in a blind game. */
export function aboutOf(
  feed: Pick<Feed, "economy">,
  instrument: Instrument,
  t: Translator,
): string | null {
  const facts = feed.economy?.facts(instrument.id);
  if (facts) return aboutInvented(facts, t);
  if (instrument.fund) return t(`about.fund.${instrument.fund.holds}`);
  const entry = realEntryOf(instrument);
  return (entry && t.find(`about.real.${entry.id}`)) ?? null;
}

/** Of a real index fund. The catalogue knows today's members, and none of their weights. */
export function knownHoldingsOf(
  feed: Pick<Feed, "instruments">,
  instrument: Instrument,
): KnownHoldings | null {
  const fund = realEntryOf(instrument);
  const index = fund && INDEX_OF_FUND.get(fund.id);
  if (!index) return null;
  const all = [...feed.instruments.values()];
  // An imported index may come without its "^".
  const listed = all.find(({ id, kind }) => kind === "INDEX" && [id, `^${id}`].includes(index.id));
  return {
    index: { name: index.name, listed: listed ?? null },
    members: all
      .filter((member) => realEntryOf(member)?.indexIds.includes(index.id))
      .sort((a, b) => a.name.localeCompare(b.name, "en")),
  };
}
