import { MINUTE_MS } from "@/lib/domain/time/time";
import { enforceRateLimit, type RateLimit } from "@/lib/server/1-runtime/limits/rate-limit";
import { clientAddressOf } from "@/lib/server/1-runtime/requests/sender";

/** Several classes behind one address, each pupil trying a few names. */
const SIGN_UPS: RateLimit = {
  name: "sign-ups from",
  max: 300,
  windowMs: 10 * MINUTE_MS,
  refusal: "limit.sign.ups",
};

export function countSignUp(headers: Headers): Promise<void> {
  return enforceRateLimit(SIGN_UPS, clientAddressOf(headers));
}
