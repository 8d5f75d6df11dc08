import { afterEach, expect, test, vi } from "vitest";
import { startProgress } from "./progress";

afterEach(() => vi.useRealTimers());

function written(output) {
  vi.useFakeTimers();
  const write = vi.fn();
  const progress = startProgress({ ...output, write });
  for (let second = 0; second <= 11; second += 1) {
    progress.show(`at second ${second}`);
    vi.advanceTimersByTime(1000);
  }
  progress.clear();
  return write.mock.calls.flat();
}

test("a log gets a plain line every five seconds", () => {
  expect(written({})).toEqual(["at second 5\n", "at second 10\n"]);
});

test("a terminal gets one line, which fits and is wiped", () => {
  const clear = "\r\u001b[K";
  expect(written({ isTTY: true, columns: 6 })).toEqual([...Array(12).fill(`${clear}at se`), clear]);
});
