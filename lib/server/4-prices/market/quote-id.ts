import { createCipheriv, createDecipheriv, hash } from "node:crypto";
import { parseOptionId } from "@/lib/domain/prices/option-id";
import type { Quote } from "@/lib/domain/prices/prices";
import { installSecrets } from "@/lib/server/1-runtime/database/install";
import type { GameMarket } from "./open-feed";

// A quote's id is one AES block holding its time and a digest of its game and ticker. So nothing
// is stored for the millions of quotes that nobody trades on, and no id can be made up.

const TIME_BYTES = 6;
const BLOCK_BYTES = 16;
const UNDERLYING_BYTES = 3;
const ID_LENGTH = 24;
const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const BASE = BigInt(DIGITS.length);

const hashOf = (gameId: string, ticker: string): Buffer =>
  hash("sha256", `${gameId} ${ticker}`, "buffer");

/** An option's begins as its stock's does, which tells the chain to look in. */
function digestOf(gameId: string, ticker: string): Buffer {
  const digest = hashOf(gameId, ticker).subarray(0, BLOCK_BYTES - TIME_BYTES);
  const option = parseOptionId(ticker);
  if (option) hashOf(gameId, option.underlying).copy(digest, 0, 0, UNDERLYING_BYTES);
  return digest;
}

async function optionsSharing(
  { gameId, feed }: Pick<GameMarket, "gameId" | "feed">,
  digest: Buffer,
): Promise<string[]> {
  const { options } = feed;
  if (!options) return [];
  const start = digest.subarray(0, UNDERLYING_BYTES);
  const stocks = [...feed.instruments.values()].filter(({ id }) =>
    hashOf(gameId, id).subarray(0, UNDERLYING_BYTES).equals(start),
  );
  const chains = await Promise.all(stocks.map((stock) => options.chainOf(stock)));
  return chains.flat().map(({ id }) => id);
}

function spell(block: Buffer): string {
  let id = "";
  for (let rest = BigInt(`0x${block.toString("hex")}`); rest > 0n; rest /= BASE) {
    id = DIGITS.charAt(Number(rest % BASE)) + id;
  }
  return id.padStart(ID_LENGTH, "0");
}

function unspell(id: string): Buffer | null {
  if (!/^[0-9A-Za-z]{24}$/.test(id)) return null;
  const value = id
    .split("")
    .reduce((total, digit) => total * BASE + BigInt(DIGITS.indexOf(digit)), 0n);
  const hex = value.toString(16).padStart(2 * BLOCK_BYTES, "0");
  return hex.length === 2 * BLOCK_BYTES ? Buffer.from(hex, "hex") : null;
}

export type QuoteNamer = (quote: Pick<Quote, "ticker" | "timeMs">) => string;

export async function quoteNamer(gameId: string): Promise<QuoteNamer> {
  const { quoteIdKey } = await installSecrets();
  return ({ ticker, timeMs }) => {
    const block = Buffer.alloc(BLOCK_BYTES);
    block.writeIntBE(timeMs, 0, TIME_BYTES);
    digestOf(gameId, ticker).copy(block, TIME_BYTES);
    return spell(
      createCipheriv("aes-256-ecb", quoteIdKey, null).setAutoPadding(false).update(block),
    );
  };
}

/** The quote that an id was given to in this game, or null. `unlisted` may have left their chain. */
export async function findQuote(
  { gameId, feed }: Pick<GameMarket, "gameId" | "feed">,
  id: string,
  unlisted: readonly string[] = [],
): Promise<Quote | null> {
  const sealed = unspell(id);
  if (!sealed) return null;
  const { quoteIdKey } = await installSecrets();
  const block = createDecipheriv("aes-256-ecb", quoteIdKey, null)
    .setAutoPadding(false)
    .update(sealed);
  const digest = block.subarray(TIME_BYTES);
  const bonds = feed.bonds?.outstanding().map((bond) => bond.id) ?? [];
  const isIt = (candidate: string): boolean => digestOf(gameId, candidate).equals(digest);
  const ticker =
    [...feed.instruments.keys(), ...bonds, ...unlisted].find(isIt) ??
    (await optionsSharing({ gameId, feed }, digest)).find(isIt);
  // Another server's clock may run a little ahead of ours.
  return ticker ? feed.quoteAt(ticker, Math.min(block.readIntBE(0, TIME_BYTES), feed.nowMs)) : null;
}
