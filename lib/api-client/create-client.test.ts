import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { ALL_CONTRACTS } from "@/test/all-contracts";
import { ApiRefusal, ApiUnreachable, createClient, isOutcomeUnknown } from ".";

const TRADE = { body: { type: "BUY", quantity: 1, ticker: "X" } };

beforeEach(() => {
  vi.useFakeTimers();
  vi.spyOn(Math, "random").mockReturnValue(0);
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const ok = () => Response.json({ status: "ok" });
const lost = () => Promise.reject(new TypeError("fetch failed"));
const silent = ({ signal }) =>
  new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
const refusal = (status, retryAfter?) => () => {
  const info = { error: "e", message: "m", i18nKey: "k", fields: [], requestId: "r", status };
  const headers = retryAfter ? { "retry-after": retryAfter } : {};
  return Response.json({ ...info, date: "2026-01-05T05:59:26.584Z" }, { status, headers });
};
/** A stream that sends these chunks, and then ends or stays open. */
const events =
  (chunks, staysOpen = false) =>
  ({ signal }) => {
    const start = (controller) => {
      for (const chunk of chunks) controller.enqueue(Buffer.from(chunk));
      if (staysOpen) signal.addEventListener("abort", () => controller.error(signal.reason));
      else controller.close();
    };
    const headers = { "content-type": "text/event-stream" };
    return new Response(new ReadableStream({ start }), { headers });
  };

/** A client whose requests get these answers in turn, the last of them for ever. */
function answered(...answers) {
  const [sent, delays] = [[], []];
  const client = createClient({
    baseUrl: "http://127.0.0.1/",
    onRetry: (_, delayMs) => delays.push(delayMs),
    fetch: async (address, init) => {
      sent.push({ address, ...init });
      return (answers[sent.length - 1] ?? answers.at(-1))(init);
    },
  });
  return { client, sent, delays };
}

/** The result or the error, once all waits are over. */
async function settled(work) {
  const outcome = work.catch((error) => error);
  await vi.runAllTimersAsync();
  return outcome;
}

test("there is a method for every route", () => {
  expect(Object.keys(answered().client)).toHaveLength(new Set(ALL_CONTRACTS).size);
});

test.each([undefined, "localhost:3000"])("a baseUrl of %s is refused at once", (baseUrl) => {
  expect(() => createClient({ baseUrl })).toThrow(/baseUrl/);
});

describe("a read", () => {
  test.each([
    ["a lost answer", lost, [1000]],
    ["a timeout", silent, [1000]],
    ["a proxy's page", () => new Response("<h1>", { status: 502 }), [1000]],
    ["a 503 with Retry-After", refusal(503, "5"), [5000]],
    ["a 429 with Retry-After", refusal(429, "7"), [7000]],
    ["a 429 with a date gone by", refusal(429, "Mon, 01 Jan 2001 00:00:00 GMT"), [0]],
  ])("is repeated after %s", async (_, failure, waits) => {
    const { client, sent, delays } = answered(failure, ok);
    expect(await settled(client.getHealth())).toEqual({ status: "ok" });
    expect(delays).toEqual(waits);
    expect(sent[1].address).toBe("http://127.0.0.1/api/health");
  });

  test.each([[400], [401], [429], [429, "61"], [500]])(
    "is not repeated after %s %s",
    async (...answer) => {
      const { client, sent } = answered(refusal(...answer), ok);
      expect(await settled(client.getHealth())).toMatchObject({ status: answer[0], i18nKey: "k" });
      expect(sent).toHaveLength(1);
    },
  );

  test("is given up after five attempts, ever further apart", async () => {
    const { client, delays } = answered(lost);
    expect(await settled(client.getHealth())).toBeInstanceOf(ApiUnreachable);
    expect(delays).toEqual([1000, 2000, 4000, 8000]);
  });

  test.each([lost, silent])("ends with the reason of its signal", async (failure) => {
    const { client, sent } = answered(failure);
    const stop = new AbortController();
    setTimeout(() => stop.abort("enough"), 10);
    expect(await settled(client.getHealth({ signal: stop.signal }))).toBe("enough");
    expect(sent).toHaveLength(1);
  });
});

describe("a write", () => {
  test("is repeated only on the routes that honour a key", async () => {
    for (const name of Object.keys(answered().client).filter((name) => name !== "stream")) {
      const { client, sent } = answered(lost);
      await settled(client[name]());
      const isSafe = sent[0].method === "GET" || sent[0].headers.has("idempotency-key");
      expect(sent.length, name).toBe(isSafe ? 5 : 1);
    }
  });

  test("keeps one key over its attempts, and the next trade has another", async () => {
    const { client, sent } = answered(lost, refusal(422));
    expect(await settled(client.trade(TRADE))).toBeInstanceOf(ApiRefusal);
    await settled(client.trade(TRADE));
    await settled(client.trade({ ...TRADE, idempotencyKey: "mine" }));
    const [first, again, other, own] = sent.map(({ headers }) => headers.get("idempotency-key"));
    expect(first).toMatch(/^[0-9a-f]{32}$/);
    expect([again, own]).toEqual([first, "mine"]);
    expect(other).not.toBe(first);
  });

  test.each([401, 429])(
    "that was lost and then met a %s has an unknown outcome",
    async (status) => {
      const outcomeOf = (...answers) => settled(answered(...answers).client.trade(TRADE));
      expect(isOutcomeUnknown(await outcomeOf(lost, refusal(status)))).toBe(true);
      expect(isOutcomeUnknown(await outcomeOf(refusal(429, "1"), refusal(status)))).toBe(false);
    },
  );
});

describe("the stream", () => {
  async function collect(stream, seen = []) {
    for await (const { type, data } of stream) seen.push(data?.id ?? type);
    return seen;
  }

  test("joins split events, skips unknown ones, backs off, and throws a 401", async () => {
    const text = Buffer.from('event: toString\ndata: ?\n\n:\n\nevent: game\ndata: {"id":"é"}\n\n');
    const bytes = [...text].map((byte) => [byte]);
    const failures = [lost, lost, refusal(503, "9"), lost, lost, lost];
    const { client, delays } = answered(...failures, events(bytes), refusal(401));
    const seen = [];
    expect(await settled(collect(client.stream(), seen))).toMatchObject({ status: 401 });
    expect(seen).toEqual(["open", "é"]);
    expect(delays).toEqual([1000, 2000, 9000, 8000, 16_000, 30_000, 1000]);
  });

  test("replaces a silent connection, and ends quietly on its signal", async () => {
    const { client } = answered(events([], true));
    const stop = new AbortController();
    setTimeout(() => stop.abort(), 90_000);
    expect(await settled(collect(client.stream({ signal: stop.signal })))).toEqual([
      "open",
      "open",
    ]);
  });

  test("closes its connection when the loop is left", async () => {
    const { client, sent } = answered(events([], true));
    const stream = client.stream();
    await stream.next();
    await stream.return();
    expect(sent[0].signal.aborted).toBe(true);
  });
});
