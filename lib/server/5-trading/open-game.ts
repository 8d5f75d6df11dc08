import { OPEN_GAME_ID } from "@/lib/contract/games";
import type { Currency } from "@/lib/domain/money/currency";
import { Decimal } from "@/lib/domain/money/decimal";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import { getGame } from "@/lib/server/3-games/game";
import { openPortfolio } from "./open-portfolio";

export async function ensureOpenGame(): Promise<void> {
  await db().game.createMany({
    // Its name is translated when it is shown.
    data: { id: OPEN_GAME_ID, name: "", feed: "SIMULATED" },
    skipDuplicates: true,
  });
}

/** Returns the new portfolio's id. */
export async function joinOpenGame(
  tx: Db,
  { id, currency }: { id: string; currency: Currency },
  resetCount = 0,
): Promise<string> {
  const startingCash = new Decimal(currency === "JPY" ? 10_000_000 : 100_000);
  const game = await getGame(OPEN_GAME_ID, tx);
  return openPortfolio(tx, game, { owner: { userId: id }, currency, startingCash, resetCount });
}
