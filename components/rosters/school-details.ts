import type { SchoolDetails } from "@/lib/contract/rosters";

/** Those that are known, in the order in which they are shown. */
export function detailsOf({ team = null, section, schoolId, schoolEmail }: SchoolDetails & { team?: string | null }): string[] {
  return [team, section, schoolId, schoolEmail].filter((detail) => detail !== null);
}
