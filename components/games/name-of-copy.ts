import { MAX_GAME_NAME_LENGTH } from "@/lib/contract/games";

/** Two digits at most, so that "The crash (2008)" keeps its year. */
const COPY_NUMBER = / \((\d{1,2})\)$/;

/** "Class 10B (2)", with the next number that none of the `taken` names has. */
export function nameOfCopy(original: string, taken: readonly string[]): string {
  const base = original.replace(COPY_NUMBER, "");
  for (let number = Number(COPY_NUMBER.exec(original)?.[1] ?? 1) + 1; ; number++) {
    const suffix = ` (${String(number)})`;
    const name =
      base.slice(0, MAX_GAME_NAME_LENGTH - suffix.length).replace(/\p{Surrogate}$/u, "") + suffix;
    if (!taken.includes(name)) return name;
  }
}
