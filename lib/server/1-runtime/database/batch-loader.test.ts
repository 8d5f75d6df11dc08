import { expect, test } from "vitest";
import { withAmbientTransaction } from "./ambient-transaction";
import { batchLoader } from "./batch-loader";

function lengths() {
  const calls = [];
  const find = batchLoader(async (keys) => {
    calls.push([...keys]);
    if (keys.includes("bad")) throw new Error("refused");
    return new Map(keys.filter((key) => key !== "none").map((key) => [key, key.length]));
  });
  return { calls, find };
}

test("look-ups of one turn share a call, and later ones never get its answer", async () => {
  const { calls, find } = lengths();
  expect(await Promise.all([find("a"), find("none"), find("abc")])).toEqual([1, undefined, 3]);
  await find("a");
  expect(calls).toEqual([["a", "none", "abc"], ["a"]]);
});

test("a call takes at most 100 keys", async () => {
  const { calls, find } = lengths();
  await Promise.all(Array.from({ length: 250 }, (_, place) => find(String(place))));
  expect(calls.map((keys) => keys.length)).toEqual([100, 100, 50]);
});

test("a failure ends with its turn", async () => {
  const { find } = lengths();
  await expect(find("bad")).rejects.toThrow("refused");
  expect(await find("ab")).toBe(2);
});

test("a batch's look-up is kept apart from the others", async () => {
  const { calls, find } = lengths();
  await Promise.all([find("a"), withAmbientTransaction({}, () => find("own")), find("b")]);
  expect(calls).toEqual([["own"], ["a", "b"]]);
});

test("a key that PostgreSQL would refuse is not found, and spoils no other", async () => {
  const { calls, find } = lengths();
  expect(await Promise.all([find("a\0"), find("ab")])).toEqual([undefined, 2]);
  expect(calls).toEqual([["ab"]]);
});
