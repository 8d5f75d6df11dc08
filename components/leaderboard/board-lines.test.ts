import { expect, test } from "vitest";
import { boardLines, keyOf } from "./board-lines";

const row = (userId, rank) => ({ userId, rank });
const secondPage = (own, playersAbove, rivals = []) =>
  boardLines({
    content: [row("c", 3), row("d", 4)],
    page: { number: 1, size: 2 },
    own,
    benchmark: { playersAbove },
    rivals,
  } as never).map(keyOf);

test("the benchmark and the reader stand at their places, on the page or off it", () => {
  expect(secondPage(row("c", 3), 3)).toEqual(["c", "the benchmark", "d"]);
  expect(secondPage(row("a", 1), 0)).toEqual(["the benchmark", "a", "c", "d"]);
  expect(secondPage(row("z", 9), 6)).toEqual(["c", "d", "the benchmark", "z"]);
  expect(secondPage(row("e", 4), 9)).toEqual(["c", "d", "e", "the benchmark"]);
});

test("rivals stand at their places, and keep their order where no player parts them", () => {
  const rivals = Object.entries({ INDEX: 0, BALANCED: 3, CHASER: 3, SAVINGS: 9 }).map(
    ([kind, playersAbove]) => ({ kind, playersAbove }),
  );
  expect(secondPage(null, 4, rivals).join()).toBe(
    "rival INDEX,c,rival BALANCED,rival CHASER,d,the benchmark,rival SAVINGS",
  );
});
