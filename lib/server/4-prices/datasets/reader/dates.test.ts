import fc from "fast-check";
import { expect, test } from "vitest";
import { FileRefusal } from "@/lib/server/1-runtime/tables/findings";
import { findDays } from "./dates";

/** The days, or the cause and line of the refusal. */
async function outcomeOf(texts: string[]): Promise<unknown> {
  const rows = texts.map((text, at) => ({ line: at + 1, cells: [text] }));
  try {
    const { days, warnings } = await findDays(rows, { index: 0, name: "" }, undefined);
    return [texts.map((text) => days.get(text)), warnings];
  } catch (error) {
    if (!(error instanceof FileRefusal)) throw error;
    return [error.key, error.values.line];
  }
}

test("2024-01-31 is read, or refused, just as 2024/01/31 is", async () => {
  const plain = fc.stringMatching(
    /^(1799|1800|1900|2000|2024|2199|2200)-(0[12]|1[23])-[0-3][019]$/,
  );
  const other = fc.constantFrom("2024.01.07 15:00Z", "13.01.2024", "1704639600");
  await fc.assert(
    fc.asyncProperty(fc.array(fc.oneof(plain, other), { maxLength: 3 }), async (texts) => {
      const slashed = texts.map((text) => text.replaceAll("-", "/"));
      expect(await outcomeOf(texts)).toEqual(await outcomeOf(slashed));
    }),
    { seed: 1, numRuns: 1_000 },
  );
});
