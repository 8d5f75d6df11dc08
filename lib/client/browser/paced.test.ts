import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { paced } from "./paced";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("a burst of thirty runs once at its start and once after it", () => {
  const run = vi.fn();
  const { request } = paced(run, () => 2_000);
  for (let pupil = 0; pupil < 30; pupil++) request();
  expect(run).toHaveBeenCalledTimes(1);
  vi.advanceTimersByTime(60_000);
  expect(run).toHaveBeenCalledTimes(2);
  request();
  expect(run).toHaveBeenCalledTimes(3);
});

test("nothing runs after the stop", () => {
  const run = vi.fn();
  const { request, stop } = paced(run, () => 2_000);
  request();
  request();
  stop();
  vi.advanceTimersByTime(60_000);
  expect(run).toHaveBeenCalledTimes(1);
});
