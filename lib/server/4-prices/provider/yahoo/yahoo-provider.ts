import type { Response } from "undici";
import { SECOND_MS } from "@/lib/domain/time/time";
import { boundedBody } from "@/lib/server/1-runtime/outbound/bounded-body";
import { networkFaultOf } from "@/lib/server/1-runtime/outbound/network-fault";
import { outboundFetch } from "@/lib/server/1-runtime/outbound/outbound-fetch";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { ProviderError, type Provider, type SeriesRequest } from "../../feed/provider";
import { chartReply, type Chart } from "./chart-reply";
import { seriesOf } from "./chart-series";
import { hasBarsOf, INTERVALS, QUARTER_HOUR, type YahooInterval } from "./intervals";

const TIMEOUT_MS = 8 * SECOND_MS;
/** A century of daily bars is about 3 MB. */
const MAX_BODY_BYTES = 8 * 1024 * 1024;
/** Yahoo refuses a client that names none, or names only its HTTP library. */
const USER_AGENT = "Mozilla/5.0 (compatible; PaperStreet)";
const REFUSING_STATUSES = [401, 403, 429];

function chartUrl(
  baseUrl: string,
  { ticker, fromMs }: SeriesRequest,
  { names }: YahooInterval,
): string {
  const query = new URLSearchParams({
    interval: names[0],
    period1: String(Math.floor(fromMs / SECOND_MS)),
    period2: String(Math.floor(clock.nowMs() / SECOND_MS) + 1),
    events: "div,split",
    includePrePost: "false",
  });
  return `${baseUrl}/v8/finance/chart/${encodeURIComponent(ticker)}?${query.toString()}`;
}

/** The header holds seconds or a date. */
function retryAfterMs(response: Response): number | undefined {
  const text = response.headers.get("retry-after") ?? "";
  const waitMs = /^\d+$/.test(text) ? Number(text) * SECOND_MS : Date.parse(text) - clock.nowMs();
  return waitMs > 0 ? waitMs : undefined;
}

async function exchange(url: string, timeoutMs: number): Promise<[Response, string]> {
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    const response = await outboundFetch(url, {
      signal,
      headers: { accept: "application/json", "user-agent": USER_AGENT },
    });
    const body = await boundedBody(response, MAX_BODY_BYTES);
    if (!body) throw new ProviderError("UNREADABLE");
    return [response, body.toString()];
  } catch (error) {
    if (error instanceof ProviderError) throw error;
    throw new ProviderError(signal.aborted ? "TIMEOUT" : (networkFaultOf(error) ?? "UNREACHABLE"));
  }
}

function parsed(text: string): ReturnType<typeof chartReply.parse> {
  try {
    return chartReply.parse(JSON.parse(text));
  } catch {
    throw new ProviderError("UNREADABLE");
  }
}

function chartIn(response: Response, text: string): Chart {
  const { status } = response;
  if (REFUSING_STATUSES.includes(status))
    throw new ProviderError("THROTTLED", retryAfterMs(response));
  if (status >= 500) throw new ProviderError("UNREACHABLE", retryAfterMs(response));
  // Only Yahoo's own JSON speaks of the ticker: a proxy's 404 page must not delist anything.
  const { result, error } = parsed(text).chart;
  if (status === 404 && error?.code === "Not Found") throw new ProviderError("UNKNOWN_TICKER");
  const [chart] = result ?? [];
  if (status !== 200 || !chart) throw new ProviderError("NO_PRICES");
  return chart;
}

export function yahooProvider(baseUrl: string, timeoutMs = TIMEOUT_MS): Provider {
  return {
    async series(request) {
      // As a path segment, "." or ".." would lead away from the endpoint.
      if (/^\.*$/.test(request.ticker)) throw new ProviderError("UNKNOWN_TICKER");
      const { interval } = request;
      for (const asked of [
        INTERVALS[interval],
        ...(interval === "MINUTE_30" ? [QUARTER_HOUR] : []),
      ]) {
        const chart = chartIn(...(await exchange(chartUrl(baseUrl, request, asked), timeoutMs)));
        if (hasBarsOf(chart, asked)) return seriesOf(chart, request);
      }
      throw new ProviderError("NO_PRICES");
    },
  };
}
