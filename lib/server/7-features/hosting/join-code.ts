import { randomInt } from "node:crypto";

/** No vowels, so that it spells no word, and nothing that reads as another sign on a projector. */
const ALPHABET = "BCDFGHJKMNPQRSTVWXZ23456789";
const LENGTH = 8;

export function newJoinCode(): string {
  return Array.from({ length: LENGTH }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join("");
}

export function normalizeJoinCode(typed: string): string {
  return typed.toUpperCase().replace(/[\s-]/g, "");
}
