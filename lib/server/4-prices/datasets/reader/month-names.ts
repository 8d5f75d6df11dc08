import { plainWords } from "@/lib/server/1-runtime/tables/plain-words";

const LANGUAGES = ["en", "fr", "de", "es", "it", "pt", "nl", "pl", "sv", "da", "nb", "fi"];
/** Spellings that are not the beginning of any name that `Intl` gives. */
const OTHERS = { mrz: 3, maerz: 3, mrt: 3, janner: 1, setiembre: 9 };

function namesOf(language: string, part: "month" | "weekday", date: Date): string[] {
  // Polish and Finnish bend a month's name when a day goes with it.
  return [{}, { day: "numeric" } as const].flatMap((more) =>
    new Intl.DateTimeFormat(language, { [part]: "long", timeZone: "UTC", ...more })
      .formatToParts(date)
      .flatMap(({ type, value }) => (type === part ? plainWords(value) : [])),
  );
}

function beginningsOf(name: string, shortest: number): string[] {
  return Array.from({ length: name.length - shortest + 1 }, (_, at) =>
    name.slice(0, shortest + at),
  );
}

function monthsByName(): Map<string, number> {
  const months = new Map(Object.entries(OTHERS));
  const shared = new Set<string>();
  for (let month = 1; month <= 12; month++) {
    const date = new Date(Date.UTC(2001, month - 1));
    const names = LANGUAGES.flatMap((language) => namesOf(language, "month", date));
    for (const name of names.flatMap((whole) => beginningsOf(whole, 3))) {
      if ((months.get(name) ?? month) !== month) shared.add(name);
      months.set(name, month);
    }
  }
  for (const name of shared) months.delete(name);
  // It also begins the Finnish for November, which nobody cuts so short.
  return months.set("mar", 3);
}

const MONTHS = monthsByName();
const WEEKDAYS = new Set(
  [1, 2, 3, 4, 5, 6, 7]
    .flatMap((day) =>
      LANGUAGES.flatMap((language) =>
        namesOf(language, "weekday", new Date(Date.UTC(2001, 0, day))),
      ),
    )
    .flatMap((name) => beginningsOf(name, 2)),
);

/** From 1, for a name or its abbreviation as `plainWords` spells it. */
export function monthOf(word: string): number | undefined {
  return MONTHS.get(word);
}

export function isWeekdayName(word: string): boolean {
  return WEEKDAYS.has(word);
}
