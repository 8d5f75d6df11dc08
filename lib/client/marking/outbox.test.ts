import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ApiRefusal, ApiUnreachable } from "@/lib/api-client/errors";
import { Outbox, RETRY_MS, SLOW_MS } from "./outbox";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const markOf = (userId, change) => ({ userId, taskId: "why", name: userId, change });
const refusal = (status) => new ApiRefusal({ status } as never);

function opened(storage = { marks: [] }) {
  const requests = [];
  const outbox = new Outbox(
    (mark) => new Promise((resolve, reject) => requests.push({ mark, resolve, reject })),
    { get: () => storage.marks, set: (marks) => (storage.marks = marks) },
  );
  outbox.subscribe(() => undefined);
  async function answer(error?) {
    requests.at(-1)[error ? "reject" : "resolve"](error);
    await vi.advanceTimersByTimeAsync(0);
  }
  return { outbox, storage, answer, sent: () => requests.map(({ mark }) => mark) };
}

test("a mark that is changed on its way is sent again, after the first has arrived", async () => {
  const { outbox, storage, answer, sent } = opened();
  outbox.put(markOf("ann", { points: 1, comment: "Why?" }));
  outbox.put(markOf("ann", { points: 2 }));
  expect(sent()).toHaveLength(1);
  await answer();
  expect(sent()[1].change).toEqual({ points: 2, comment: "Why?" });
  expect(storage.marks).toHaveLength(1);
  await answer();
  expect([outbox.state().waiting, storage.marks]).toEqual([[], []]);
});

test.each([new ApiUnreachable(null), refusal(503), refusal(401), refusal(429)])(
  "failure %# is tried again until it works",
  async (error) => {
    const { outbox, answer, sent } = opened();
    outbox.put(markOf("ann", { points: 1 }));
    await answer(error);
    expect(outbox.state()).toMatchObject({ isStalled: true, refused: [] });
    await vi.advanceTimersByTimeAsync(RETRY_MS);
    expect(sent()).toHaveLength(2);
    await answer();
    expect(outbox.state()).toEqual({ isStalled: false, waiting: [], refused: [] });
  },
);

test("silence counts as stalled", async () => {
  const { outbox } = opened();
  outbox.put(markOf("ann", { points: 1 }));
  await vi.advanceTimersByTimeAsync(SLOW_MS - 1);
  expect(outbox.state().isStalled).toBe(false);
  await vi.advanceTimersByTimeAsync(1);
  expect(outbox.state().isStalled).toBe(true);
});

test("a refused mark holds up no other, and is kept until it is discarded", async () => {
  const { outbox, storage, answer, sent } = opened();
  const [ann, ben] = [markOf("ann", { points: 1 }), markOf("ben", { points: 2 })];
  for (const mark of [ann, ben]) outbox.put(mark);
  await answer(refusal(404));
  await answer();
  expect(sent()).toEqual([ann, ben]);
  expect(outbox.state()).toMatchObject({ waiting: [], refused: [{ mark: ann }] });
  expect(storage.marks).toEqual([ann]);
  outbox.discard(ann);
  expect([outbox.state().refused, storage.marks]).toEqual([[], []]);
});

test("the next visit sends what two tabs have left", async () => {
  const storage = { marks: [] };
  const [first, second] = [opened(storage), opened(storage)];
  first.outbox.put(markOf("ann", { points: 1 }));
  second.outbox.put(markOf("ben", { points: 2 }));
  const { answer, sent } = opened(storage);
  await answer();
  expect(sent().map(({ userId }) => userId)).toEqual(["ann", "ben"]);
});
