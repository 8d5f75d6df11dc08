import { MAX_PRICE_FILE_BYTES } from "@/lib/contract/datasets";
import { plainText } from "@/lib/server/1-runtime/tables/plain-words";
import type { TableSubject } from "@/lib/server/1-runtime/tables/table";
import { SEPARATORS } from "@/lib/server/1-runtime/tables/text-table";
import { meaningOf } from "./header-names";
import { monthOf } from "./month-names";
import { holdsFigures } from "./sections";

function isKnown(word: string): boolean {
  return Boolean(meaningOf(word) ?? monthOf(plainText(word)));
}

export const PRICE_TABLE: TableSubject = {
  makesSense: (word) => /^[\p{L}€£]+$/u.test(word) && (/[€£]/.test(word) || isKnown(word)),
  separatorsIn: () => SEPARATORS,
  isTypical: holdsFigures,
  maxUnpackedBytes: MAX_PRICE_FILE_BYTES,
};
