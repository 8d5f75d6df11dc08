import { once } from "node:events";
import { createServer } from "node:http";
import { clock } from "@/lib/server/1-runtime/process/clock";
import {
  chartAnswer,
  readRecording,
  recordedAnswer,
  scriptedAnswer,
} from "./yahoo-stand-in-charts";

const EVERY_TICKER = "*";
const NOT_FOUND = {
  status: 404,
  body: {
    chart: {
      result: null,
      error: { code: "Not Found", description: "No data found, symbol may be delisted" },
    },
  },
};

/** A 200 that holds no price at all, neither in its bars nor in its meta. */
function withoutPrices(answer, timestamp) {
  const meta = { ...answer.body.chart?.result?.[0].meta, regularMarketPrice: null };
  const nulls = timestamp?.map(() => null);
  const quote = { open: nulls, high: nulls, low: nulls, close: nulls, volume: nulls };
  return chartAnswer({ meta, timestamp, indicators: { quote: [quote] } });
}

/** Each turns the sound answer into a faulty one. */
const FAULTS = {
  429: (_, { retryAfter }) => ({
    status: 429,
    body: "Too Many Requests\r\n",
    headers: retryAfter === undefined ? {} : { "retry-after": String(retryAfter) },
  }),
  500: () => ({ status: 500, body: "Internal Server Error" }),
  html: () => ({
    status: 200,
    body: "<!DOCTYPE html><html><body>Will be right back</body></html>",
  }),
  nulls: (answer) => withoutPrices(answer, [Math.floor(clock.nowMs() / 60_000) * 60]),
  empty: (answer) => withoutPrices(answer, undefined),
  delisted: () => NOT_FOUND,
};

function send(response, { status, body, headers }) {
  const isText = typeof body === "string";
  response.writeHead(status, {
    "content-type": isText ? "text/html" : "application/json",
    ...headers,
  });
  response.end(isText ? body : JSON.stringify(body));
}

/** Yahoo's v8 chart endpoint on loopback. Give its `url` to an install as YAHOO_BASE_URL. */
export async function startYahooStandIn() {
  const requests = [];
  const answers = new Map();
  const scripts = new Map();
  const faults = new Map();

  function takeFault(ticker) {
    const key = faults.has(ticker) ? ticker : EVERY_TICKER;
    const fault = faults.get(key);
    if (fault && --fault.times === 0) faults.delete(key);
    return fault;
  }

  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://stand-in");
    const [, segment] = /^\/v8\/finance\/chart\/([^/]+)$/.exec(pathname) ?? [];
    if (!segment) return send(response, { status: 404, body: "<html>Not found</html>" });
    const ticker = decodeURIComponent(segment);
    const interval = searchParams.get("interval");
    const [period1, period2] = ["period1", "period2"].map((name) => Number(searchParams.get(name)));
    requests.push({ ticker, interval });
    const fault = takeFault(ticker);
    if (fault?.kind === "hang") return;
    if (fault?.kind === "reset") return request.socket.destroy();
    const answer = answers.get(ticker)?.({ interval, period1, period2 }) ?? NOT_FOUND;
    send(response, fault ? FAULTS[fault.kind](answer, fault) : answer);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  /** Listing a ticker again changes what is given, such as its session, and keeps its trades. */
  function list(ticker, details = {}) {
    const script = scripts.get(ticker) ?? {
      ticker,
      currency: "USD",
      name: `${ticker} Inc.`,
      instrumentType: ticker.endsWith("=X") ? "CURRENCY" : ticker[0] === "^" ? "INDEX" : "EQUITY",
      timeZone: "UTC",
      trades: [],
      splits: [],
      dividends: [],
    };
    scripts.set(ticker, Object.assign(script, details));
    answers.set(ticker, (query) => scriptedAnswer(script, query));
    return script;
  }

  return {
    url: `http://127.0.0.1:${server.address().port}`,
    /** Every request so far, as { ticker, interval }, with Yahoo's intervals: "1m", "1d". */
    requests,
    /**
     * Without a `session` of { startMs, endMs }, the exchange is open the whole UTC day. `unrestated`
     * only lists splits, and `sends`, such as { "30m": "1h" }, answers with other bars than asked for.
     */
    list,
    /** Prices and amounts are given as those of their day. */
    trade: (ticker, timeMs, price) => void list(ticker).trades.push({ timeMs, price }),
    split: (ticker, timeMs, numerator, denominator) =>
      void list(ticker).splits.push({ timeMs, numerator, denominator }),
    dividend: (ticker, timeMs, amount, currency = undefined) =>
      void list(ticker).dividends.push({ timeMs, amount, currency }),
    /** `extraSplits`, as { timeMs, numerator, denominator }, are those that its prices already reflect. */
    play(file, { extraSplits = [] } = {}) {
      const recording = { ...readRecording(file), extraSplits };
      answers.set(recording.ticker, (query) => recordedAnswer(recording, query));
      return recording.ticker;
    },
    /** Answers for a ticker with exactly this { status, body, headers }. */
    answer: (ticker, answer) => void answers.set(ticker, () => answer),
    /** `kind` is one of FAULTS, "hang" or "reset". It lasts for `times` requests, or until mended. */
    fail: (kind, ticker = EVERY_TICKER, { times = Infinity, retryAfter = undefined } = {}) =>
      void faults.set(ticker, { kind, times, retryAfter }),
    mend: () => faults.clear(),
    async stop() {
      server.close();
      server.closeAllConnections();
      await once(server, "close");
    },
  };
}
