import { MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";
import { Quotas } from "@/lib/server/1-runtime/limits/quotas";
import {
  enforceRateLimit,
  tooMany,
  type RateLimit,
} from "@/lib/server/1-runtime/limits/rate-limit";
import { TokenBuckets } from "@/lib/server/1-runtime/limits/token-buckets";
import { settings } from "@/lib/server/1-runtime/process/settings";
import { clientAddressOf } from "@/lib/server/1-runtime/requests/sender";
import type { RequestContext, Route } from "./route";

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

const writes = new TokenBuckets(WRITES_AT_ONCE, WRITES_A_SECOND);
const uploadBytes = new Quotas();

async function serveUpload(
  route: Route,
  context: RequestContext,
  userId: string,
  maxBytes: number,
): Promise<Response> {
  await enforceRateLimit(UPLOADS, userId);
  const declared = Number(context.request.headers.get("content-length") ?? maxBytes);
  const bytes = Math.min(declared, maxBytes);
  const quotas = [
    { holder: `user ${userId}`, max: UPLOAD_BYTES_A_USER },
    { holder: "server", max: UPLOAD_BYTES_A_SERVER },
  ];
  if (uploadBytes.firstFull(quotas, bytes)) throw tooMany("limit.uploads.at.once", UPLOAD_RETRY_MS);
  return route.serve(context).finally(uploadBytes.hold(quotas, bytes));
}

/** Serves a write unless its sender has sent too many. A refused one's body is never read. */
export function serveWrite(route: Route, context: RequestContext): Promise<Response> {
  if (!settings().rateLimits) return route.serve(context);
  const { caller, request } = context;
  const sender = caller ? `user ${caller.id}` : `address ${clientAddressOf(request.headers)}`;
  const waitMs = writes.take(sender, performance.now());
  if (waitMs > 0) throw tooMany("limit.writes", waitMs);
  const { upload } = route.contract;
  if (!upload || !caller) return route.serve(context);
  return serveUpload(route, context, caller.id, upload.maxBytes);
}
