import { createCipheriv, createHmac, type Cipher } from "node:crypto";

/** What numbers are drawn for. These codes go into the cipher, so they must never change. */
export const PURPOSE = {
  dayMove: 1,
  dayVariance: 2,
  regime: 3,
  minuteMove: 4,
  tickMove: 5,
  dayVolume: 6,
  minuteVolume: 7,
  dayRange: 8,
  calendar: 9,
  pastSplit: 10,
} as const;
type Purpose = (typeof PURPOSE)[keyof typeof PURPOSE];

/** A draw is a whole number below this. */
const DRAW_VALUES = 2 ** 16;
export const DRAWS_PER_BLOCK = 8;
const WORDS_PER_BLOCK = 4;

/** Names `blocksPerSlot` cipher blocks for each slot. One address serves any number of sources. */
export function noiseAddress(
  purpose: Purpose,
  period: number,
  blocksPerSlot = 1,
  slots: readonly number[] = [0],
): Int32Array {
  const words = new Int32Array(slots.length * blocksPerSlot * WORDS_PER_BLOCK);
  let at = 0;
  for (const slot of slots) {
    for (let block = 0; block < blocksPerSlot; block++) {
      words[at++] = purpose;
      words[at++] = period;
      words[at++] = slot;
      words[at++] = block;
    }
  }
  return words;
}

/**
 * Random numbers that can be read in any order: AES of their address, under a key of the secret
 * and a name. This is counter mode with the counters spelled out, so one cipher serves all reads.
 */
export class KeyedNoise {
  private readonly cipher: Cipher;

  constructor(secret: Buffer, name: string) {
    const key = createHmac("sha256", secret).update(name).digest();
    this.cipher = createCipheriv("aes-256-ecb", key, null);
  }

  draws(address: Int32Array): Uint16Array {
    const bytes = this.cipher.update(address);
    return new Uint16Array(bytes.buffer, bytes.byteOffset, bytes.length / 2);
  }
}

/** A draw as a number strictly between 0 and 1. */
export function uniformAt(draws: Uint16Array, index: number): number {
  return ((draws[index] ?? NaN) + 0.5) / DRAW_VALUES;
}

const NORMALS = Float32Array.from({ length: DRAW_VALUES }, (_, draw) =>
  normalQuantile((draw + 0.5) / DRAW_VALUES),
);

/** A draw as a standard normal number. */
export function normalAt(draws: Uint16Array, index: number): number {
  return NORMALS[draws[index] ?? -1] ?? NaN;
}

/** Abramowitz and Stegun's formula 26.2.23, good to 0.00045. */
function normalQuantile(probability: number): number {
  if (probability < 0.5) return -normalQuantile(1 - probability);
  const t = Math.sqrt(-2 * Math.log(1 - probability));
  const numerator = 2.515517 + t * (0.802853 + t * 0.010328);
  return t - numerator / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
}
