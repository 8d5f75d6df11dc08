import { SECOND_MS } from "@/lib/domain/time/time";
import { Quotas } from "@/lib/server/1-runtime/limits/quotas";
import { tooMany } from "@/lib/server/1-runtime/limits/rate-limit";
import { metrics } from "@/lib/server/1-runtime/monitoring/metrics";
import { settings } from "@/lib/server/1-runtime/process/settings";
import { openRequestOf } from "@/lib/server/1-runtime/requests/open-requests";
import { clientAddressOf } from "@/lib/server/1-runtime/requests/sender";
import type { Caller } from "@/lib/server/2-callers/caller";

const STREAMS_A_USER = 30;
/** A whole school may share one address. */
const STREAMS_AN_ADDRESS = 2_000;
const STREAMS_A_SERVER = 5_000;
const RETRY_MS = 30 * SECOND_MS;

const streams = new Quotas();

/** Counts a stream until its answer ends, or refuses it. Visitors count by their address alone. */
export function admitStream(caller: Caller | null, headers: Headers): void {
  const open = openRequestOf(headers);
  if (!open) return;
  const own = { holder: `user ${caller?.id ?? ""}`, max: STREAMS_A_USER };
  const quotas = [
    ...(caller ? [own] : []),
    { holder: `address ${clientAddressOf(headers)}`, max: STREAMS_AN_ADDRESS },
    { holder: "server", max: STREAMS_A_SERVER },
  ];
  const full = settings().rateLimits && streams.firstFull(quotas, 1);
  if (full)
    throw tooMany(full === own ? "limit.streams" : "limit.streams.busy", RETRY_MS, full.max);
  const release = streams.hold(quotas, 1);
  metrics.openStreams.inc();
  open.onEnd = () => {
    release();
    metrics.openStreams.dec();
  };
}
