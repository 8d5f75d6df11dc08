import { withFormulaGuard } from "@/lib/contract/formula-guard";
import type { Pupil } from "./gradebook";

export type Platform = "CANVAS" | "MOODLE";
export type MatchField = "schoolId" | "schoolEmail";

export const MISMATCHES = ["NONE", "WITHHELD", "SHARED", "UNWRITABLE"] as const;
export type Mismatch = (typeof MISMATCHES)[number];

/** Canvas rewrites what looks like a number with separators, and Moodle takes "0" for an empty cell. */
const MISREAD: Record<Platform, RegExp> = {
  CANVAS: /^(?=.*(,|\..*\.|\.$))[\d.,]+%?$/,
  MOODLE: /^0$/,
};

export type Match = { key: string; mismatch?: undefined } | { key: null; mismatch: Mismatch };

/**
 * What a platform can find each of these pupils by. A key that a spreadsheet would run is none,
 * since the apostrophe that stops it would also stop the match.
 */
export function matcher(
  pupils: readonly Pupil[],
  platform: Platform,
  field: MatchField,
): (pupil: Pupil) => Match {
  const counts = new Map<string | undefined, number>();
  for (const pupil of pupils) {
    const key = pupil[field]?.toLowerCase();
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return ({ [field]: key, detailsWithheld }) => {
    if (!key) return { key: null, mismatch: detailsWithheld ? "WITHHELD" : "NONE" };
    if (counts.get(key.toLowerCase()) !== 1) return { key: null, mismatch: "SHARED" };
    const isWritable = withFormulaGuard(key) === key && !MISREAD[platform].test(key);
    return isWritable ? { key } : { key: null, mismatch: "UNWRITABLE" };
  };
}
