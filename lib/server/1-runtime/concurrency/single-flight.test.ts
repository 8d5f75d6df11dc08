import { expect, test } from "vitest";
import { singleFlight } from "./single-flight";

test("callers who ask during a run share the next, even if that run fails", async () => {
  let runs = 0;
  let during: Promise<number>[] = [];
  const ask = singleFlight(async () => {
    if (++runs > 1) return runs;
    during = [ask(), ask()];
    throw new Error("first");
  });
  await expect(ask()).rejects.toThrow("first");
  expect(await Promise.all(during)).toEqual([2, 2]);
  expect(await ask()).toBe(3);
});
