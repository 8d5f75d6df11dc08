import { CHINESE_NAME } from "@/lib/server/1-runtime/tables/name-encodings";
import { plainText } from "@/lib/server/1-runtime/tables/plain-words";

export const SUFFIX = /^(jn?r|sn?r|ii|iii|iv|2nd|3rd)\.?$/i;
/** Scripts that put the family name first, and need no space after it. */
export const EAST_ASIAN = /^[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul} ]+$/u;
const LIST_MARK = /^(\d{1,3}([.)] ?| )|[-–•*] )(?=\p{L})/u;
/** A copied web page has the initials from a pupil's missing picture: "AOAnn Oak". */
const INITIALS = /^(\p{Lu})(\p{Lu})(?=\1\p{Ll})/u;

/** Without invisible marks or doubled spaces. Joiners are part of some scripts. */
export function tidy(cell: string): string {
  return cell
    .normalize("NFC")
    .replace(/(?![\u200c\u200d])\p{Cf}/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

/** Without a list's number or bullet, or a picture's initials. */
export function bareName(cell: string): string {
  const name = cell.replace(LIST_MARK, "");
  const [, , second] = INITIALS.exec(name) ?? [];
  return second && name.toUpperCase().includes(` ${second}`) ? name.replace(INITIALS, "") : name;
}

/** Letters, and the marks that names have. */
export function looksLikeName(text: string): boolean {
  return /^['’]?\p{L}[\p{L}\p{M}\p{Cf} .,'’`´·・()"“”-]*$/u.test(text);
}

/** More than a given name or a surname alone. */
export function isFullName(text: string): boolean {
  return looksLikeName(text) && (/[ ,]/.test(text) || CHINESE_NAME.test(text));
}

/** "ROY" beside "Zoé", as French lists mark the surname. */
export function isInCapitals(text: string): boolean {
  return /\p{Lu}{2}/u.test(text) && !/\p{Ll}/u.test(text);
}

/** The parts between commas that may be names, if garbled ones. */
export function commaParts(text: string): string[] {
  return text
    .split(",")
    .map((part) => bareName(part.trim()))
    .filter((part) => looksLikeName(part.replace(/[?\ufffd]/g, "x")) && !SUFFIX.test(part));
}

/** "Lovelace, Ada" as "Ada Lovelace". A class or an address after a comma is dropped. */
export function inSpokenOrder(name: string): string {
  const [last = "", ...rest] = name.split(",").map((part) => part.trim());
  const suffixes = rest.filter((part) => SUFFIX.test(part));
  const given = commaParts(rest.join());
  // A lone surname must not lose a given name that has a stray mark.
  if (given.length === 0 && !isFullName(last))
    given.push(...rest.filter((part) => /^\p{L}{2}[^@]*$/u.test(part) && !SUFFIX.test(part)));
  return [...given, last, ...suffixes].filter(Boolean).join(" ");
}

/** In lower case and without punctuation. "ROY Zoé" gives the words of "Zoé Roy". */
export function wordsOfName(name: string): string[] {
  const text = EAST_ASIAN.test(name) ? name.replaceAll(" ", "") : name;
  const bare = text.normalize("NFC").replace(/['’`´]/g, "");
  const words = bare.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const given = words.findIndex((word) => !isInCapitals(word));
  const hasSurnameFirst = given > 0 && /\p{Ll}/u.test(words[given] ?? "");
  const spoken = hasSurnameFirst ? [...words.slice(given), ...words.slice(0, given)] : words;
  return spoken.map((word) => word.toLowerCase());
}

/** `wordsOfName` without Latin accents. Another script's marks make another letter. */
export function plainWordsOfName(name: string): string[] {
  return wordsOfName(name).map((word) => word.replace(/\p{Script=Latin}/gu, plainText));
}
