import { expect, test } from "vitest";
import { INDUSTRIES } from "@/lib/domain/prices/instrument";
import { layOutMap } from "./map-layout";

const market = (count, sizeOf) =>
  Array.from({ length: count }, (_, at) => ({
    id: String(at),
    industryId: INDUSTRIES[Math.floor(Math.sqrt(at * 3)) % INDUSTRIES.length],
    marketCap: sizeOf(at),
  }));

function boxesOf(tiles, width) {
  const { groups, height } = layOutMap(tiles, width);
  const boxes = groups.flatMap(({ box: group, tiles: placed }) =>
    placed.map(({ tile, box }) => ({
      ...box,
      id: tile.id,
      left: group.left + box.left,
      top: group.top + box.top,
    })),
  );
  return { boxes, height };
}

const overlap = (a, b, start, size) =>
  Math.min(a[start] + a[size], b[start] + b[size]) - Math.max(a[start], b[start]) > 0.01;

test.each([294, 700, 1200])(
  "at %d px every tile is inside, apart and big enough to tap",
  (width) => {
    for (const count of [1, 2, 7, 40, 250])
      for (const sizeOf of [() => null, (at) => String(1e9 / (1 + ((at * 7) % 40)) ** 1.5)]) {
        const { boxes, height } = boxesOf(market(count, sizeOf), width);
        expect(boxes).toHaveLength(count);
        const faulty = boxes.filter(
          (box) =>
            !(box.width >= 48 && box.height >= 32) ||
            box.left + box.width > width + 0.01 ||
            box.top + box.height > height + 0.01 ||
            boxes.some(
              (other) =>
                other !== box &&
                overlap(box, other, "left", "width") &&
                overlap(box, other, "top", "height"),
            ),
        );
        expect(faulty, `${count} tiles`).toEqual([]);
      }
  },
);

test("a company worth twice as much gets twice the area", () => {
  const tiles = ["100", "200"].map((marketCap) => ({ id: marketCap, industryId: null, marketCap }));
  const [large, small] = boxesOf(tiles, 294).boxes;
  expect(large.id).toBe("200");
  expect((large.width * large.height) / (small.width * small.height)).toBeCloseTo(2);
});
