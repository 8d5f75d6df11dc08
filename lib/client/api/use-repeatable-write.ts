import { useRef } from "react";
import { isOutcomeUnknown, wasTurnedAway } from "@/lib/api-client/errors";
import { newIdempotencyKey } from "@/lib/api-client/idempotency-key";

/**
 * Sending the same `intent` again while its outcome is unknown repeats the first request, with its
 * body and its key, so that it happens only once.
 */
export function useRepeatableWrite<Body, Answer>(
  send: (body: Body, idempotencyKey: string) => Promise<Answer>,
): (intent: string, body: Body) => Promise<Answer> {
  const unsettled = useRef<{ intent: string; body: Body; key: string } | null>(null);
  return async (intent, body) => {
    const earlier = unsettled.current?.intent === intent ? unsettled.current : null;
    const attempt = earlier ?? { intent, body, key: newIdempotencyKey() };
    unsettled.current = null;
    try {
      return await send(attempt.body, attempt.key);
    } catch (error) {
      if (isOutcomeUnknown(error) || (earlier && wasTurnedAway(error))) unsettled.current = attempt;
      throw error;
    }
  };
}
