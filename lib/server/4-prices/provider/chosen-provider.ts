import { PROVIDER_NAMES, type ProviderName } from "@/lib/contract/provider";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db, inTransaction } from "@/lib/server/1-runtime/database/database";
import { settings } from "@/lib/server/1-runtime/process/settings";
import { recordAudit } from "@/lib/server/2-callers/audit";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Provider } from "../feed/provider";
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

export async function chooseProvider(admin: Caller, chosen: ProviderName | null): Promise<void> {
  if (settings().marketProvider) throw new ApiError(409, "provider.set.by.environment");
  if ((await chosenProvider()) === chosen) return;
  await inTransaction(async (tx) => {
    await tx.providerState.upsert({
      where: { id: PROVIDER_ROW_ID },
      create: { id: PROVIDER_ROW_ID, chosen },
      update: { chosen },
    });
    await recordAudit(tx, {
      action: "PROVIDER_CHANGED",
      actorId: admin.id,
      detail: { name: chosen },
    });
  });
}
