import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from "prom-client";
import { poolUse } from "../database/database";
import { processWide } from "../process/process-wide";

const DURATION_BUCKETS_SECONDS = [0.001, 0.005, 0.025, 0.1, 0.25, 1, 2.5, 10];

interface Metrics {
  registry: Registry;
  requests: Counter<"method" | "route" | "status">;
  requestSeconds: Histogram<"method" | "route">;
  openStreams: Gauge;
  trades: Counter;
  jobRuns: Counter<"name">;
  jobFailures: Counter<"name">;
}

function addPoolGauge(registry: Registry): void {
  new Gauge({
    name: "paperstreet_database_connections",
    help: "Connections of a pool that are busy or idle, and work that is waiting for one",
    labelNames: ["pool", "state"],
    registers: [registry],
    collect() {
      for (const [pool, counts] of Object.entries(poolUse()))
        for (const [state, count] of Object.entries(counts)) this.set({ pool, state }, count);
    },
  });
}

function createMetrics(): Metrics {
  const registry = new Registry();
  const named = (
    name: string,
    help: string,
  ): { name: string; help: string; registers: Registry[] } => ({
    name: `paperstreet_${name}`,
    help,
    registers: [registry],
  });
  addPoolGauge(registry);
  return {
    registry,
    requests: new Counter({
      ...named("http_requests_total", "Requests that have ended"),
      labelNames: ["method", "route", "status"],
    }),
    requestSeconds: new Histogram({
      ...named("http_request_duration_seconds", "Time to the end of the answer, streams aside"),
      labelNames: ["method", "route"],
      buckets: DURATION_BUCKETS_SECONDS,
    }),
    openStreams: new Gauge(named("open_streams", "Event streams that are open")),
    trades: new Counter(named("trades_total", "Fills that this server has written")),
    jobRuns: new Counter({ ...named("job_runs_total", "Runs of a job"), labelNames: ["name"] }),
    jobFailures: new Counter({
      ...named("job_failures_total", "Runs of a job that failed"),
      labelNames: ["name"],
    }),
  };
}

/** Of this process. Every label takes its values from the source, never from a request. */
export const metrics: Metrics = processWide("metrics", createMetrics);

/** CPU, memory, garbage collection and the event loop's lag. Only a server needs them. */
export function measureProcess(): void {
  collectDefaultMetrics({ register: metrics.registry });
}
