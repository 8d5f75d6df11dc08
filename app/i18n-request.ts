import { getRequestConfig } from "next-intl/server";
import { localeOf, type Locale } from "@/lib/contract/language";
import { CHECKED_KINDS } from "@/lib/domain/coursework/task";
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
  "bonds",
  "clock",
  "common",
  "company",
  "contracts",
  "coursework",
  "datasets",
  "debrief",
  "error",
  "figures",
  "forecasts",
  "frame",
  "games",
  "glossary",
  "gradebook",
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
  "marking",
  "news",
  "options",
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

/** The editor words a task as the server will. */
async function loadTasks(locale: Locale): Promise<[string, object]> {
  const [, messages] = await loadArea(locale, "api-coursework");
  const byKey = new Map<string, unknown>(Object.entries(messages));
  return [
    "task",
    Object.fromEntries(CHECKED_KINDS.map((kind) => [kind, byKey.get(`task.${kind}`)])),
  ];
}

const catalogues: Partial<Record<Locale, Record<string, object>>> = {};

async function catalogueOf(locale: Locale): Promise<Record<string, object>> {
  return (catalogues[locale] ??= Object.fromEntries(
    await Promise.all([...AREAS.map((area) => loadArea(locale, area)), loadTasks(locale)]),
  ));
}

export default getRequestConfig(async () => {
  const locale = localeOf((await currentVisitor()).language);
  // Times are formatted in the browser, in its own zone: next-intl only needs some zone named.
  return { locale, timeZone: "UTC", messages: await catalogueOf(locale) };
});
