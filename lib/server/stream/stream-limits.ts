import { SECOND_MS } from "@/lib/domain/time";
import type { Caller } from "../accounts/caller";
import { clientAddressOf } from "../http/sender";
import { metrics } from "../runtime/metrics";
import { openRequestOf } from "../runtime/open-requests";
import { processWide } from "../runtime/process-wide";
import { tooMany } from "../runtime/rate-limit";
import { settings } from "../runtime/settings";
import { Shares } from "../runtime/shares";

const STREAMS_A_USER = 30;
/** A whole school may share one address. */
const STREAMS_AN_ADDRESS = 2_000;
const STREAMS_A_SERVER = 5_000;
const RETRY_MS = 30 * SECOND_MS;

const streams = processWide("stream shares", () => new Shares());

/** Counts a stream until its answer ends, or refuses it. Visitors count by their address alone. */
export function admitStream(caller: Caller | null, headers: Headers): void {
  const open = openRequestOf(headers);
  if (!open) return;
  const own = { holder: `user ${caller?.id ?? ""}`, max: STREAMS_A_USER };
  const shares = [
    ...(caller ? [own] : []),
    { holder: `address ${clientAddressOf(headers)}`, max: STREAMS_AN_ADDRESS },
    { holder: "server", max: STREAMS_A_SERVER },
  ];
  const full = settings().rateLimits && streams.firstFull(shares, 1);
  if (full)
    throw tooMany(full === own ? "limit.streams" : "limit.streams.busy", RETRY_MS, full.max);
  const release = streams.hold(shares, 1);
  metrics.openStreams.inc();
  open.onEnd = () => {
    release();
    metrics.openStreams.dec();
  };
}
