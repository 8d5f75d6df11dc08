import type { DecimalText } from "@/lib/domain/money/decimal";

export interface TypedDecimal {
  value: DecimalText;
  /** Another language would read it otherwise, so the reader should be shown how it was taken. */
  isDoubtful: boolean;
}

const MARKS: Readonly<Record<string, { decimal: string; group: string }>> = {
  fr: { decimal: ",", group: " " },
  es: { decimal: ",", group: "." },
  de: { decimal: ",", group: "." },
};
const ENGLISH_MARKS = { decimal: ".", group: "," };

function isGrouped(whole: string, mark: string): boolean {
  return new RegExp(`^[1-9]\\d{0,2}([${mark}]\\d{3})+$`).test(whole);
}

function plain(whole: string, fraction: string): DecimalText {
  return (whole.replace(/\D/g, "") || "0") + (fraction ? `.${fraction}` : "");
}

function readUnsigned(text: string, locale: string): TypedDecimal | null {
  const { decimal, group } = MARKS[locale] ?? ENGLISH_MARKS;
  const [whole = "", fraction = "", ...extra] = text.split(decimal);
  if (!/\d/.test(text) || extra.length > 0 || !/^\d*$/.test(fraction)) return null;
  if (/^\d*$/.test(whole) || isGrouped(whole, group) || isGrouped(whole, " ")) {
    const isDoubtful = group !== " " && !text.includes(decimal) && whole.split(group).length === 2;
    return { value: plain(whole, fraction), isDoubtful };
  }
  // A phone's keypad may offer only the other mark. It is taken where it cannot mean thousands.
  const foreign = /^(\d*)[.,](\d*)$/.exec(text);
  if (!foreign || isGrouped(text, ".,")) return null;
  return { value: plain(foreign[1] ?? "", foreign[2] ?? ""), isDoubtful: Boolean(foreign[2]) };
}

/** Reads a number as a language spells it ("1.234,5"). Null if it is none, or could be two. */
export function readTypedDecimal(typed: string, locale: string): TypedDecimal | null {
  const text = typed.trim().replace(/\s/g, " ");
  const read = readUnsigned(text.replace(/^[-−+]/, ""), locale);
  return read && /^[-−]/.test(text) ? { ...read, value: `-${read.value}` } : read;
}

/** Without grouping, so that it can be read in only one way. */
export function spellDecimal(value: DecimalText, locale: string): string {
  return value.replace(".", (MARKS[locale] ?? ENGLISH_MARKS).decimal);
}
