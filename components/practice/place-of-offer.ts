import { OPEN_GAME_ID, type GameResource } from "@/lib/contract/games";

/** Where the home page offers practice: last during a class's game, so as not to lure pupils away. */
export function placeOfOffer({ id, practice, clock }: GameResource): "head" | "foot" | null {
  if (practice) return null;
  return id === OPEN_GAME_ID || clock.ended ? "head" : "foot";
}
