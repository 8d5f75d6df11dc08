import { randomInt } from "node:crypto";
import { clock } from "./clock";

const RADIX = 36;
const PART_LENGTH = 8;

function randomPart(): string {
  return randomInt(RADIX ** PART_LENGTH)
    .toString(RADIX)
    .padStart(PART_LENGTH, "0");
}

/** 24 characters: the time first, so that new rows stay close in an index, then 82 random bits. */
export function newId(): string {
  const time = (clock.nowMs() % RADIX ** PART_LENGTH).toString(RADIX).padStart(PART_LENGTH, "0");
  return time + randomPart() + randomPart();
}
