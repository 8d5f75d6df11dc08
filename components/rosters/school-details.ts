import type { SchoolDetails } from "@/lib/contract/rosters";

/** Those that are known, in the order in which they are shown. */
export function detailsOf({ section, schoolId, schoolEmail }: SchoolDetails): string[] {
  return [section, schoolId, schoolEmail].filter((detail) => detail !== null);
}
