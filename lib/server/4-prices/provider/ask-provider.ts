import { settings } from "@/lib/server/1-runtime/process/settings";
import { ProviderError, type ProviderSeries, type SeriesRequest } from "../feed/provider";
import { chosenProvider, PROVIDERS } from "./chosen-provider";
import { recordAnswer, recordFailure, takePermit } from "./provider-state";

/** How full the minute's budget may be for each kind of request, so that orders always have room. */
const BUDGET_SHARES = { orders: 1, viewers: 0.8, background: 0.5 };
export type Priority = keyof typeof BUDGET_SHARES;

export async function isProviderOn(): Promise<boolean> {
  return (await chosenProvider()) !== null;
}

/**
 * The only way to the provider. It never waits: a ProviderError says in `retryAfterMs` when the
 * budget or the back-off will let a request through.
 */
export async function askProvider(
  request: SeriesRequest,
  priority: Priority,
): Promise<ProviderSeries> {
  const name = await chosenProvider();
  if (!name) throw new ProviderError("OFF");
  const { providerRequestsPerMinute, livePollSeconds } = settings();
  const permit = await takePermit(
    Math.max(1, Math.floor(providerRequestsPerMinute * BUDGET_SHARES[priority])),
  );
  try {
    const series = await PROVIDERS[name]().series(request);
    await recordAnswer(permit);
    return series;
  } catch (error) {
    if (!(error instanceof ProviderError)) throw error;
    if (error.fault !== "UNKNOWN_TICKER" && error.fault !== "NO_PRICES")
      throw new ProviderError(error.fault, await recordFailure(permit, error, livePollSeconds));
    await recordAnswer(permit);
    throw error;
  }
}
