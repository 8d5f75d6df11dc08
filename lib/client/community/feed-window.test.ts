import { expect, test, vi } from "vitest";
import { readInPlace, readNewest, withOlder } from "./feed-window";

/** A feed whose cursors count down from `newest` to 1. */
function feedOf(newest, deleted = []) {
  return vi.fn(async ({ size, before = Infinity }) => {
    const items = Array.from({ length: newest }, (_, index) => newest - index)
      .filter((cursor) => cursor < Number(before) && !deleted.includes(cursor))
      .map((cursor) => ({ cursor: String(cursor) }));
    return { content: items.slice(0, size), page: { totalElements: items.length } };
  });
}

const cursorsOf = ({ items }) => items.map(({ cursor }) => Number(cursor));

test("a held window keeps its place, loses what was deleted and counts what is new", async () => {
  const held = await readInPlace(feedOf(40, [9, 35]), () => 3, { cursor: "10" });
  expect(cursorsOf(held)).toEqual([10, 8, 7]);
  expect(held).toMatchObject({ newerCount: 29, hasOlder: true });
});

test("a long window is read 200 at a time, up to 1,000 items", async () => {
  const readPage = feedOf(1_500);
  const shown = await readNewest(readPage, () => 1_200);
  expect(cursorsOf(shown)).toEqual(Array.from({ length: 1_000 }, (_, index) => 1_500 - index));
  expect(readPage).toHaveBeenCalledTimes(5);
});

test("a read covers the items that were scrolled to while it was under way", async () => {
  const readPage = feedOf(4);
  const shown = await readNewest(readPage, () => (readPage.mock.calls.length === 0 ? 2 : 4));
  expect(cursorsOf(shown)).toEqual([4, 3, 2, 1]);
  expect(shown.hasOlder).toBe(false);
});

test("an older page is added only where it leaves no gap", async () => {
  const older = await feedOf(4)({ before: "3", size: 2 });
  const [same, moved] = await Promise.all([4, 6].map((top) => readNewest(feedOf(top), () => 2)));
  expect(cursorsOf(withOlder(same, "3", older))).toEqual([4, 3, 2, 1]);
  expect(cursorsOf(withOlder(moved, "3", older))).toEqual([6, 5]);
});
