import { expect, onTestFinished, test, vi } from "vitest";
import { REQUEST_ID_HEADER } from "@/lib/server/1-runtime/requests/gateway-headers";
import { openRequests } from "@/lib/server/1-runtime/requests/open-requests";
import { openEventStream } from "./event-stream";

vi.mock("@/lib/server/1-runtime/database/events", () => ({ onEventGap: () => () => undefined }));

function open() {
  const cut = vi.fn();
  openRequests.set("id", { cut });
  const request = new Request("http://localhost/", { headers: { [REQUEST_ID_HEADER]: "id" } });
  const opened = openEventStream(request);
  onTestFinished(opened.stream.close);
  return { ...opened, cut };
}

test("a reader that leaves 128 KiB waiting is cut off, and nothing more is kept for it", async () => {
  const { stream, response, cut } = open();
  for (let chunk = 0; chunk < 100; chunk++) stream.write("x".repeat(64 * 1024));
  expect(cut).toHaveBeenCalledOnce();
  expect((await response.text()).length).toBe("retry: 2000\n\n".length + 128 * 1024);
});

test("only a quiet stream gets comments", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { stream, response } = open();
  for (const quietMs of [19_000, 19_000, 21_000]) {
    vi.advanceTimersByTime(quietMs);
    stream.write("x");
  }
  stream.close();
  expect(await response.text()).toBe("retry: 2000\n\nxx:\n\nx");
  expect(vi.getTimerCount()).toBe(0);
});
