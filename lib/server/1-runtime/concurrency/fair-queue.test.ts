import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { FairQueue } from "./fair-queue";

test("owners take turns, however much one has asked for first", async () => {
  const queue = new FairQueue({ inAll: 1, anOwner: 1 });
  const done: string[] = [];
  const asked = ["a", "a", "a", "b", "b", "c"].map((owner) =>
    queue.run(owner, async () => void done.push(owner)),
  );
  expect([queue.waiting("a"), queue.waiting()]).toEqual([2, 5]);
  await Promise.all(asked);
  expect(done.join("")).toBe("abcaba");
  expect(queue.waiting()).toBe(0);
});

test("no owner takes every slot, and a failure frees its own", async () => {
  const queue = new FairQueue({ inAll: 3, anOwner: 2 });
  const started: string[] = [];
  const failures: ((error: Error) => void)[] = [];
  for (const owner of "aaaabc") {
    const work = () => new Promise((_, fail) => (started.push(owner), failures.push(fail)));
    queue.run(owner, work).catch(() => undefined);
  }
  await setImmediate();
  expect(started.join("")).toBe("aab");
  failures[0](new Error("failed"));
  await setImmediate();
  expect(started.join("")).toBe("aabc");
});
