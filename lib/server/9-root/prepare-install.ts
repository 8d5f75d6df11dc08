import { ensureInstall } from "@/lib/server/1-runtime/database/install";
import { GENERATOR_VERSION } from "@/lib/server/4-prices/simulated/simulated-feed";
import { ensureOpenGame } from "@/lib/server/5-trading/open-game";
import { prepareFirstAdmin } from "@/lib/server/7-features/accounts/first-admin";

/** Makes what a migrated database needs before it can serve. Running it again changes nothing. */
export async function prepareInstall(): Promise<{ setupToken: string | null }> {
  await ensureInstall(GENERATOR_VERSION);
  await ensureOpenGame();
  return { setupToken: await prepareFirstAdmin() };
}
