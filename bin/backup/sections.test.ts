import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { sectionsOf } from "./sections";

const SECTIONS = ["a\tb\n", "", "", "\\\\.\nends in \\\\.\n\n", "\\N\n"];
const WHOLE = SECTIONS.map((section) => `${section}\\.\n`).join("");

function inChunks(content, size) {
  const chunks = content.match(new RegExp(`.{1,${size}}`, "gs"));
  return sectionsOf(Readable.from(chunks.map((chunk) => Buffer.from(chunk))));
}

test("sections are the same wherever the chunks are cut", async () => {
  for (let size = 1; size <= WHOLE.length; size += 1) {
    const sections = inChunks(WHOLE, size);
    for (const section of SECTIONS) expect(await text(sections.next())).toBe(section);
    await sections.end();
  }
});

test("a missing end and a surplus are refused", async () => {
  await expect(text(inChunks("a\n\\.", 2).next())).rejects.toThrow("ends too early");
  await expect(inChunks("a", 1).end()).rejects.toThrow("goes on");
});
