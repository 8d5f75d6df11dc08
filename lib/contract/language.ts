import * as z from "zod";

export const LANGUAGES = ["EN", "FR", "ES", "DE"] as const;
export const languageSchema = z.enum(LANGUAGES);
export type Language = z.infer<typeof languageSchema>;
export type Locale = Lowercase<Language>;

export function localeOf(language: Language): Locale {
  return language.toLowerCase() as Locale;
}

/** Reads "fr", "FR" or "fr-CA". */
export function languageOf(tag: string | null | undefined): Language | undefined {
  const primary = tag?.split("-")[0]?.toUpperCase();
  return LANGUAGES.find((language) => language === primary);
}
