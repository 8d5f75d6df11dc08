import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { getGame } from "@/lib/server/3-games/game";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { quoteEvents } from "@/lib/server/4-prices/market/quotes";
import { openEventStream } from "./event-stream";
import { joinAudience } from "./game-audience";

const { listeners } = vi.hoisted(() => ({ listeners: new Set() }));
vi.mock("./views", () => ({}));
vi.mock("@/lib/server/1-runtime/database/events", () => ({
  onEventGap: () => () => undefined,
  subscribe: async (_topic, listener) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
}));
vi.mock("@/lib/server/3-games/game", () => ({ getGame: vi.fn() }));
vi.mock("@/lib/server/3-games/game-access", () => ({ findOutsiders: async () => new Set() }));
vi.mock("@/lib/server/4-prices/market/open-feed", () => ({ openFeed: vi.fn() }));
vi.mock("@/lib/server/4-prices/market/quotes", () => ({ quoteEvents: vi.fn() }));

const GAME = { id: "g", clockDate: null, endDate: null, endedAt: null, ended: false };

beforeEach(() => {
  vi.resetAllMocks();
  vi.useFakeTimers({ now: 0 });
  vi.mocked(getGame).mockResolvedValue(GAME);
  vi.mocked(openFeed).mockImplementation(async () => ({ nextQuoteMs: Date.now() + 1_998 }));
  vi.mocked(quoteEvents).mockImplementation(async (_market, tickers) =>
    tickers.map((ticker) => ({ ticker, last: ticker === "STILL" ? 1 : Date.now() })),
  );
  return () => vi.useRealTimers();
});

/** Each chunk is noted as its tickers, after "clock" if it has one. */
function join(...tickers) {
  const { stream } = openEventStream(new Request("http://localhost/"));
  const chunks = [];
  const write = (text) => text && chunks.push(text.match(/clock|[A-Z]+(?=","last)/g).join(" "));
  joinAudience({ ...stream, write }, "g", { caller: null, tickers, views: [] });
  onTestFinished(stream.close);
  return { chunks, close: stream.close };
}

const tickersRead = () => vi.mocked(quoteEvents).mock.calls.map(([, tickers]) => tickers);

test("a tick reads each ticker once, and gives each stream one chunk of what changed", async () => {
  const streams = [join("A", "B"), join("B", "A"), join("B", "STILL")];
  await vi.advanceTimersByTimeAsync(2_000);
  expect(streams.map(({ chunks }) => chunks)).toEqual([
    ["clock A B", "A B"],
    ["clock B A", "B A"],
    ["clock B STILL", "B"],
  ]);
  expect(tickersRead().flat().sort()).toEqual(["A", "A", "B", "B", "STILL", "STILL"]);
  expect(getGame).toHaveBeenCalledOnce();
});

test("a burst of events reads the game once, and the last stream leaves nothing behind", async () => {
  const streams = [join("A"), join("A")];
  await vi.advanceTimersByTimeAsync(0);
  for (const listener of [...listeners, ...listeners]) listener({ kind: "clock" });
  await vi.advanceTimersByTimeAsync(0);
  expect(getGame).toHaveBeenCalledTimes(2);
  for (const { close } of streams) close();
  await vi.advanceTimersByTimeAsync(0);
  expect([listeners.size, vi.getTimerCount()]).toEqual([0, 0]);
});

test("a slow ticker holds up only the streams that follow it", async () => {
  vi.mocked(quoteEvents).mockReturnValueOnce(new Promise(() => {}));
  const [slow, other] = [join("SLOW"), join("A")];
  await vi.advanceTimersByTimeAsync(2_000);
  expect([slow.chunks, other.chunks]).toEqual([[], ["clock A", "A"]]);
});

test("a screenful is asked for even when a long list has its tickers", async () => {
  const long = Array.from({ length: 51 }, (_, place) => "A".repeat(place + 1));
  join(...long);
  join("A");
  await vi.advanceTimersByTimeAsync(0);
  expect(tickersRead()).toEqual([long, ["A"]]);
});

test("an ended game, whose next quote lies in the past, is not asked again and again", async () => {
  vi.mocked(getGame).mockResolvedValue({ ...GAME, ended: true });
  vi.mocked(openFeed).mockResolvedValue({ nextQuoteMs: -1 });
  join("A");
  await vi.advanceTimersByTimeAsync(100);
  expect(openFeed).toHaveBeenCalledOnce();
});
