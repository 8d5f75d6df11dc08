import anyAscii from "any-ascii";
import { usernameSchema } from "@/lib/contract/users";
import { SUFFIX } from "./reader/names";

/** Leaves room for a number within the 30 characters of a username. */
const MAX_STEM_LENGTH = 24;

export function isUsername(text: string | null): text is string {
  return usernameSchema.safeParse(text).success;
}

/** The first and the last word of a name, in letters that every keyboard has: "ada-lovelace". */
export function stemOf(fullName: string): string {
  const [first = "", ...rest] =
    anyAscii(fullName)
      .toLowerCase()
      .replace(/['`]/g, "")
      .match(/[a-z0-9]+/g) ?? [];
  // Ii is a surname too, so a suffix needs a surname before it.
  const surnames = rest.filter((word, at) => at === 0 || !SUFFIX.test(word));
  const stem = [first, ...surnames.slice(-1)].join("-").slice(0, MAX_STEM_LENGTH).replace(/-$/, "");
  return isUsername(stem) ? stem : `${stem}-pupil`.replace(/^-/, "");
}

/** The stem, or the stem with the lowest free number. `taken` is in lower case, and gains it. */
export function claimUsername(stem: string, taken: Set<string>): string {
  let id = stem;
  for (let number = 2; taken.has(id.toLowerCase()); number++) id = `${stem}-${number}`;
  taken.add(id.toLowerCase());
  return id;
}
