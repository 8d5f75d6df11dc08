import { expect, onTestFinished, test, vi } from "vitest";
import { subscribe } from "@/lib/server/1-runtime/database/events";
import { relayActivity } from "./relay-activity";

vi.mock("@/lib/server/1-runtime/database/events", () => ({ subscribe: vi.fn() }));

async function listen(gameId, pupil) {
  const chunks = [];
  await relayActivity({ write: (text) => chunks.push(text), onClose() {} }, { pupil }, gameId);
  return () => chunks.map((chunk) => [...chunk.matchAll(/"id":"(\w+)"/g)].map(([, id]) => id));
}

test("a crowd hears of a busy feed in few writes, and a class does not wait for it", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const crowd = await Promise.all(Array.from({ length: 500 }, () => listen("open", false)));
  const pupil = await listen("class", true);
  const [[, onEvent]] = vi.mocked(subscribe).mock.calls;
  for (const id of ["a", "b", "c", "b"])
    onEvent({ kind: "activity", gameId: "open", id, common: true });
  onEvent({ kind: "activity", gameId: "class", id: "d", common: false });
  vi.advanceTimersByTime(499);
  expect([crowd[0](), pupil()]).toEqual([[["a"]], [["d"]]]);
  vi.advanceTimersByTime(1);
  expect([crowd[499](), pupil()]).toEqual([[["a"], ["b", "c"]], [["d"]]]);
  vi.advanceTimersByTime(500);
  expect(vi.getTimerCount()).toBe(0);
});
