import { randomInt } from "node:crypto";
import { clock } from "./clock";

const RADIX = 36;
const PART_LENGTH = 8;

const HALF = RADIX ** (PART_LENGTH / 2);

/** In halves, as V8 spells a small integer much faster than a large one. */
function spell(part: number): string {
  const half = (value: number): string =>
    (value | 0).toString(RADIX).padStart(PART_LENGTH / 2, "0");
  return half(part / HALF) + half(part % HALF);
}

/** 24 characters: the time first, so that new rows stay close in an index, then 82 random bits. */
export function newId(): string {
  const parts = HALF * HALF;
  return spell(clock.nowMs() % parts) + spell(randomInt(parts)) + spell(randomInt(parts));
}
