import { plainText } from "@/lib/server/1-runtime/tables/plain-words";

const SUFFIX = /^(jr|sr|ii|iii|iv)\.?$/i;

/** Without a list's number or bullet, invisible marks or doubled spaces. Joiners are part of some scripts. */
export function tidy(cell: string): string {
  return cell
    .normalize("NFC")
    .replace(/(?![\u200c\u200d])\p{Cf}/gu, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .replace(/^ ?(\d{1,3}([.)] ?| )|[-–•*] )(?=\p{L})/u, "")
    .trim();
}

/** Letters, and the marks that names have. */
export function looksLikeName(text: string): boolean {
  return /^['’]?\p{L}[\p{L}\p{M}\p{Cf} .,'’`´·・()"“”-]*$/u.test(text);
}

/** "Lovelace, Ada" as "Ada Lovelace". A class or an address after a comma is dropped. */
export function inSpokenOrder(name: string): string {
  const [last = "", ...rest] = name.split(",").map((part) => part.trim());
  const suffixes = rest.filter((part) => SUFFIX.test(part));
  const first = rest.find((part) => !SUFFIX.test(part) && looksLikeName(part));
  return [first, last, ...suffixes].filter(Boolean).join(" ");
}

/** The same for two spellings that differ only in case, Latin accents or punctuation. */
export function wordsOfName(name: string): string[] {
  const plain = name
    .normalize("NFC")
    .toLowerCase()
    .replace(/\p{Script=Latin}/gu, plainText);
  return plain.replace(/['’`´]/g, "").match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}
