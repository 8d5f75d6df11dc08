import autocannon from "autocannon";
import { percentile } from "./statistics";

const CONNECTIONS = 32;

export type LoadRequest = Pick<autocannon.Request, "method" | "path" | "headers" | "body">;

export interface Load {
  perSecond: number;
  p95Ms: number;
}

/** Keeps every connection busy for a while. One failed request fails the run. */
export function applyLoad(url: string, seconds: number, next: () => LoadRequest): Promise<Load> {
  const timesMs: number[] = [];
  const requests = [{ setupRequest: (given: autocannon.Request) => ({ ...given, ...next() }) }];
  return new Promise((resolve, reject) => {
    const options = { url, connections: CONNECTIONS, duration: seconds, timeout: 60, requests };
    autocannon(options, (error: Error | null, result) => {
      if (error) reject(error);
      else if (result.errors + result.non2xx > 0)
        reject(new Error(`Requests failed: ${JSON.stringify(result.statusCodeStats)}`));
      else
        resolve({ perSecond: timesMs.length / result.duration, p95Ms: percentile(timesMs, 0.95) });
    }).on("response", (_client, _status, _bytes, timeMs) => timesMs.push(timeMs));
  });
}
