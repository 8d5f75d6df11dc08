import { LRUCache } from "lru-cache";
import * as z from "zod";
import { decimalText } from "@/lib/contract/fields";
import { db } from "@/lib/server/1-runtime/database/database";
import { gameNotFound } from "@/lib/server/3-games/game";

/** How far before its first day a blind game shows prices. A longer chart is easier to recognise. */
export const HISTORY_DAYS = 365;

const MAX_CACHED_MASKS = 100_000;

const maskSchema = z.object({
  realTicker: z.string(),
  ticker: z.string(),
  name: z.string(),
  priceFactor: decimalText,
  volumeFactor: decimalText,
});
export type Mask = z.infer<typeof maskSchema>;

const disguiseSchema = z.object({
  /** In the order of the invented tickers. */
  masks: z.array(maskSchema),
  /** By ISO code, for the game's currency and those of its instruments. */
  rateFactors: z.record(z.string(), decimalText),
});
/** With the game's `dayShift`, all that it keeps secret. It never changes once drawn. */
export type Disguise = z.infer<typeof disguiseSchema>;

const cache = new LRUCache<string, Disguise>({
  maxSize: MAX_CACHED_MASKS,
  sizeCalculation: ({ masks }) => masks.length + 1,
  ignoreFetchAbort: true,
  fetchMethod: async (gameId) => {
    const row = await db().disguise.findUnique({ where: { gameId } });
    if (!row) throw gameNotFound();
    return disguiseSchema.parse(row.masks);
  },
});

export function disguiseOf(gameId: string): Promise<Disguise> {
  return cache.forceFetch(gameId);
}
