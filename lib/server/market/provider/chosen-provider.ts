import { PROVIDER_NAMES, type ProviderName } from "@/lib/contract/provider";
import { db } from "@/lib/server/runtime/database";
import { settings } from "@/lib/server/runtime/settings";
import type { Provider } from "./provider";
import { PROVIDER_ROW_ID } from "./provider-state";
import { yahooProvider } from "./yahoo/yahoo-provider";

export const PROVIDERS: Record<ProviderName, () => Provider> = {
  yahoo: () => yahooProvider(settings().yahooBaseUrl),
};

/** The environment's choice, or else the admin's. */
export async function chosenProvider(): Promise<ProviderName | null> {
  const { marketProvider } = settings();
  if (marketProvider) return marketProvider;
  const row = await db().providerState.findUnique({
    where: { id: PROVIDER_ROW_ID },
    select: { chosen: true },
  });
  return PROVIDER_NAMES.find((name) => name === row?.chosen) ?? null;
}
