import { prepareFirstAdmin } from "../accounts/first-admin";
import { ensureOpenGame } from "../games/open-game";
import { GENERATOR_VERSION } from "../market/simulated/simulated-feed";
import { ensureInstall } from "./install";

/** Makes what a migrated database needs before it can serve. Running it again changes nothing. */
export async function prepareInstall(): Promise<{ setupToken: string | null }> {
  await ensureInstall(GENERATOR_VERSION);
  await ensureOpenGame();
  return { setupToken: await prepareFirstAdmin() };
}
