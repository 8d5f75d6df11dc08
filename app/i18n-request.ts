import { getRequestConfig } from "next-intl/server";
import { localeOf, type Locale } from "@/lib/contract/language";
import { compileMessages, type Messages } from "./_bundling/compile-messages";
import { currentVisitor } from "./current-visitor";

/** Each is a file in messages/<locale>/, and the namespace of its messages. */
const AREAS = [
  "account",
  "activity",
  "address",
  "admin",
  "analysis",
  "announcements",
  "auth",
  "clock",
  "common",
  "company",
  "datasets",
  "debrief",
  "error",
  "figures",
  "forecasts",
  "frame",
  "games",
  "glossary",
  "hindsight",
  "history",
  "home",
  "identity",
  "leaderboard",
  "lesson",
  "life",
  "limits",
  "lineup",
  "margin",
  "markets",
  "news",
  "orders",
  "people",
  "performance",
  "portfolio",
  "practice",
  "proposals",
  "provider",
  "research",
  "reveal",
  "reworded",
  "room",
  "rosters",
  "saving",
  "sections",
  "stock",
  "term",
  "ticket",
  "timetable",
  "watchlist",
];

async function loadArea(locale: Locale, area: string): Promise<[string, object]> {
  const file = (await import(`../messages/${locale}/${area}.json`)) as { default: Messages };
  return [area, compileMessages(file.default)];
}

const catalogues: Partial<Record<Locale, Record<string, object>>> = {};

async function catalogueOf(locale: Locale): Promise<Record<string, object>> {
  return (catalogues[locale] ??= Object.fromEntries(
    await Promise.all(AREAS.map((area) => loadArea(locale, area))),
  ));
}

export default getRequestConfig(async () => {
  const locale = localeOf((await currentVisitor()).language);
  // Times are formatted in the browser, in its own zone: next-intl only needs some zone named.
  return { locale, timeZone: "UTC", messages: await catalogueOf(locale) };
});
