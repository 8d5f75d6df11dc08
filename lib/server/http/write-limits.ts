import { MINUTE_MS, SECOND_MS } from "@/lib/domain/time";
import { processWide } from "../runtime/process-wide";
import { RateBuckets } from "../runtime/rate-bucket";
import { spend, tooMany, type RateLimit } from "../runtime/rate-limit";
import { settings } from "../runtime/settings";
import { Shares } from "../runtime/shares";
import type { Exchange, Route } from "./route";
import { clientAddressOf } from "./sender";

const WRITES_AT_ONCE = 600;
const WRITES_A_SECOND = 20;
/** Roomy, as the import screen previews a file several times before it stores it. */
const UPLOADS: RateLimit = {
  name: "uploads",
  max: 300,
  windowMs: 10 * MINUTE_MS,
  refusal: "limit.uploads",
};
/** An upload is held in memory while it waits for its turn to be read. */
const UPLOAD_BYTES_A_USER = 128 * 2 ** 20;
const UPLOAD_BYTES_A_SERVER = 512 * 2 ** 20;
const UPLOAD_RETRY_MS = 10 * SECOND_MS;

const writes = processWide("writes", () => new RateBuckets(WRITES_AT_ONCE, WRITES_A_SECOND));
const uploadBytes = processWide("upload bytes", () => new Shares());

async function serveUpload(
  route: Route,
  exchange: Exchange,
  userId: string,
  maxBytes: number,
): Promise<Response> {
  await spend(UPLOADS, userId);
  const declared = Number(exchange.request.headers.get("content-length") ?? maxBytes);
  const bytes = Math.min(declared, maxBytes);
  const shares = [
    { holder: `user ${userId}`, max: UPLOAD_BYTES_A_USER },
    { holder: "server", max: UPLOAD_BYTES_A_SERVER },
  ];
  if (uploadBytes.firstFull(shares, bytes)) throw tooMany("limit.uploads.at.once", UPLOAD_RETRY_MS);
  return route.serve(exchange).finally(uploadBytes.hold(shares, bytes));
}

/** Serves a write unless its sender has sent too many. A refused one's body is never read. */
export function serveWrite(route: Route, exchange: Exchange): Promise<Response> {
  if (!settings().rateLimits) return route.serve(exchange);
  const { caller, request } = exchange;
  const sender = caller ? `user ${caller.id}` : `address ${clientAddressOf(request.headers)}`;
  const waitMs = writes.take(sender, performance.now());
  if (waitMs > 0) throw tooMany("limit.writes", waitMs);
  const { upload } = route.contract;
  if (!upload || !caller) return route.serve(exchange);
  return serveUpload(route, exchange, caller.id, upload.maxBytes);
}
