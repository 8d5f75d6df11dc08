import { expect, onTestFinished, test, vi } from "vitest";
import { inSlices } from "./in-slices";

/** Each visit takes a millisecond. */
let nowMs = performance.now();

test.each([
  ["one long list", 1, 200],
  ["many short lists", 100, 2],
])("other work gets a turn during %s, and every item is visited", async (_, lists, length) => {
  const clock = vi.spyOn(performance, "now").mockImplementation(() => nowMs);
  onTestFinished(() => clock.mockRestore());
  let [visited, visitedBeforeTurn] = [0, Infinity];
  setImmediate(() => (visitedBeforeTurn = visited));
  for (let list = 0; list < lists; list++) {
    await inSlices(Array.from({ length }), () => {
      visited++;
      nowMs++;
    });
  }
  expect(visited).toBe(200);
  expect(visitedBeforeTurn).toBeLessThan(30);
});
