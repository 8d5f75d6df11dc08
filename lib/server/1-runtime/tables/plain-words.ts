const UNACCENTED: Record<string, string> = { ł: "l", ø: "o", æ: "ae", ß: "ss" };

/** In lower case and without accents, so that one spelling stands for all. */
export function plainText(text: string): string {
  return text
    .toLowerCase()
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[łøæß]/g, (letter) => UNACCENTED[letter] ?? letter);
}

export function plainWords(text: string): string[] {
  return plainText(text).match(/\p{L}+/gu) ?? [];
}
