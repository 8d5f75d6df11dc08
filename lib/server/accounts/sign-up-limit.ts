import { MINUTE_MS } from "@/lib/domain/time";
import { clientAddressOf } from "../http/sender";
import { spend, type RateLimit } from "../runtime/rate-limit";

/** Several classes behind one address, each pupil trying a few names. */
const SIGN_UPS: RateLimit = {
  name: "sign-ups from",
  max: 300,
  windowMs: 10 * MINUTE_MS,
  refusal: "limit.sign.ups",
};

export function countSignUp(headers: Headers): Promise<void> {
  return spend(SIGN_UPS, clientAddressOf(headers));
}
