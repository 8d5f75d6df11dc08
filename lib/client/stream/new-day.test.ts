import { QueryClient, QueryObserver } from "@tanstack/react-query";
import { expect, onTestFinished, test, vi } from "vitest";
import { showViews } from "./new-day";

const points = (...dates) => dates.map((date) => ({ date: String(date) }));

/** A curve on screen, read `ageMs` ago. Reading it again gives "read". */
function onScreen(ageMs = 5_000, tail = "curve", held = points(1, 2)) {
  const client = new QueryClient();
  const queryKey = ["/curve"];
  const options = { queryKey, queryFn: async () => "read", staleTime: Infinity };
  const observer = new QueryObserver(client, {
    ...options,
    meta: { address: "/curve", tail },
  });
  client.setQueryData(queryKey, { [tail]: held, name: "held" }, { updatedAt: Date.now() - ageMs });
  onTestFinished(observer.subscribe(() => undefined));
  const push = (answer) => showViews(client, { ageMs: 10, answers: { "/curve": answer } });
  return { push, data: () => client.getQueryData(queryKey) };
}

test("pushed points replace those from their first day on, day after day", () => {
  const { push, data } = onScreen();
  push({ curve: [{ date: "2", revised: true }, ...points(3)] });
  push({ curve: points(3, 4), total: 4 });
  expect(data()).toEqual({
    name: "held",
    total: 4,
    curve: [{ date: "1" }, { date: "2", revised: true }, ...points(3, 4)],
  });
});

test.each([
  ["a day was missed", 5_000, { curve: points(3, 4) }],
  ["the server sent no answer", 5_000, null],
  ["a read has just ended, which may be newer", 0, { curve: points(2, 3) }],
])("the query is read again if %s", async (_, ageMs, answer) => {
  const { push, data } = onScreen(ageMs);
  push(answer);
  await vi.waitFor(() => expect(data()).toBe("read"));
});

test("a saver's months are added one at a time, and read again after a jump", async () => {
  const months = (...numbers) => numbers.map((month) => ({ month }));
  const { push, data } = onScreen(5_000, "months", months(0, 1));
  push({ month: 2, months: months(2) });
  push({ month: 2, months: [], pay: "1" });
  expect(data()).toEqual({ month: 2, months: months(0, 1, 2), pay: "1" });
  push({ month: 4, months: months(4) });
  await vi.waitFor(() => expect(data()).toBe("read"));
});
