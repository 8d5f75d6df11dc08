import { randomInt } from "node:crypto";
import type { Caller } from "@/lib/server/2-callers/caller";
import { slowedGuess } from "@/lib/server/2-callers/guesses";

/** No vowels, so that it spells no word, and nothing that reads as another sign on a projector. */
const ALPHABET = "BCDFGHJKMNPQRSTVWXZ23456789";
const LENGTH = 8;
const FREE_GUESSES = 10;

export function newJoinCode(): string {
  return Array.from({ length: LENGTH }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join("");
}

export function normalizeJoinCode(typed: string): string {
  return typed.toUpperCase().replace(/[\s-]/g, "");
}

/** Counts a try at a game's or a team's code, and refuses it after too many wrong ones. */
export async function guessedCode(caller: Caller, isRight: boolean): Promise<void> {
  const counter = { name: `join code of ${caller.id}`, freeGuesses: FREE_GUESSES, lasting: true };
  await slowedGuess([counter], () => Promise.resolve(isRight));
}
