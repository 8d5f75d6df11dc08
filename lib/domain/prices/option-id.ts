import type { OptionId } from "./terms";

const SPELLING = /^(.+)-(\d{4})(0[1-9]|1[0-2])-([CP])(\d{1,9}(?:\.\d{1,8})?)(?:-([1-9]\d?))?$/;

/** Such as AAPL-200810-P150. */
export function spellOptionId({
  underlying,
  type,
  month,
  listedStrike,
  generation,
}: OptionId): string {
  const expiry = String(Math.floor(month / 12) * 100 + (month % 12) + 1);
  const id = `${underlying}-${expiry}-${type.charAt(0)}${listedStrike}`;
  return generation > 0 ? `${id}-${String(generation)}` : id;
}

export function parseOptionId(id: string): OptionId | null {
  const [, underlying, year, month, letter, listedStrike, generation] = SPELLING.exec(id) ?? [];
  if (!underlying || !listedStrike) return null;
  return {
    underlying,
    type: letter === "C" ? "CALL" : "PUT",
    month: Number(year) * 12 + Number(month) - 1,
    listedStrike,
    generation: Number(generation ?? 0),
  };
}
