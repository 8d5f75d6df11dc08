import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Outage } from "./outage";

beforeEach(() => void vi.useFakeTimers({ now: 100_000 }));
afterEach(() => void vi.useRealTimers());

test("a connection that is back within three seconds is no outage", () => {
  const outage = new Outage();
  const listener = vi.fn();
  outage.subscribe(listener);
  outage.begin("failed");
  vi.advanceTimersByTime(2_999);
  outage.end();
  vi.advanceTimersByTime(60_000);
  expect(listener).not.toHaveBeenCalled();
});

test("further failures neither delay the news nor move its time", () => {
  const outage = new Outage();
  outage.begin("failed", 30_000);
  vi.advanceTimersByTime(2_000);
  outage.begin("failed");
  vi.advanceTimersByTime(1_000);
  expect(outage.sinceMs()).toBe(70_000);
  outage.end();
  expect(outage.sinceMs()).toBeNull();
});

test("a tab that cannot connect again is as old as when it was hidden", () => {
  const outage = new Outage();
  outage.pause();
  vi.advanceTimersByTime(600_000);
  outage.begin("connecting");
  vi.advanceTimersByTime(9_999);
  expect(outage.sinceMs()).toBeNull();
  vi.advanceTimersByTime(1);
  expect(outage.sinceMs()).toBe(100_000);
});
