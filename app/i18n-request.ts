import { getRequestConfig } from "next-intl/server";
import { localeOf, type Locale } from "@/lib/contract/language";
import { currentVisitor } from "./current-visitor";

/** Each is a file in messages/<locale>/, and the namespace of its messages. */
const AREAS = [
  "account",
  "activity",
  "admin",
  "auth",
  "common",
  "datasets",
  "debrief",
  "error",
  "frame",
  "games",
  "glossary",
  "home",
  "identity",
  "leaderboard",
  "markets",
  "orders",
  "people",
  "performance",
  "portfolio",
  "provider",
  "reveal",
  "rosters",
  "stock",
  "ticket",
  "watchlist",
];

async function loadArea(locale: Locale, area: string): Promise<[string, object]> {
  const file = (await import(`../messages/${locale}/${area}.json`)) as { default: object };
  return [area, file.default];
}

export default getRequestConfig(async () => {
  const locale = localeOf((await currentVisitor()).language);
  const areas = await Promise.all(AREAS.map((area) => loadArea(locale, area)));
  // Times are formatted in the browser, in its own zone: next-intl only needs some zone named.
  return { locale, timeZone: "UTC", messages: Object.fromEntries(areas) };
});
