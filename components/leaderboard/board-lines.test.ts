import { expect, test } from "vitest";
import { boardLines, keyOf } from "./board-lines";

const row = (userId, rank) => ({ userId, rank });
const secondPage = (own, playersAbove) =>
  boardLines({
    content: [row("c", 3), row("d", 4)],
    page: { number: 1, size: 2 },
    own,
    benchmark: { playersAbove },
  } as never).map(keyOf);

test("the benchmark and the reader stand at their places, on the page or off it", () => {
  expect(secondPage(row("c", 3), 3)).toEqual(["c", "the benchmark", "d"]);
  expect(secondPage(row("a", 1), 0)).toEqual(["the benchmark", "a", "c", "d"]);
  expect(secondPage(row("z", 9), 6)).toEqual(["c", "d", "the benchmark", "z"]);
  expect(secondPage(row("e", 4), 9)).toEqual(["c", "d", "e", "the benchmark"]);
});
