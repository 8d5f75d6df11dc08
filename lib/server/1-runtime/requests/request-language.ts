import { parse } from "cookie";
import Negotiator from "negotiator";
import { languageOf, type Language } from "@/lib/contract/language";

/** The first of our languages that `Accept-Language` asks for, else English. */
export function acceptedLanguage(headers: Headers): Language {
  const header = headers.get("accept-language");
  if (!header) return "EN";
  const tags = new Negotiator({ headers: { "accept-language": header } }).languages();
  return tags.map(languageOf).find((language) => language !== undefined) ?? "EN";
}

/** A page's language for one who is not known: their choice in this browser, else the browser's own. */
export function anonymousLanguage(headers: Headers): Language {
  return languageOf(parse(headers.get("cookie") ?? "").ps_lang) ?? acceptedLanguage(headers);
}
