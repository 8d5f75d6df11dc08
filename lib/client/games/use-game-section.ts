import * as z from "zod";
import type { GameResource } from "@/lib/contract/games";
import { sectionParam } from "@/lib/contract/sections";
import { hasLink } from "../api/links";
import { useUrlState } from "../browser/use-url-state";

export const sectionFilterSchema = z.object({ section: sectionParam });

/**
 * The section whose results a page shows, kept in the address. A host starts with all sections. A player
 * starts with their own, and gets it too where a link names another.
 */
export function useGameSection(
  game: GameResource,
): [string | undefined, (section: string | undefined) => void] {
  const hosts = hasLink(game, "members");
  const first = hosts ? "" : (game.section ?? "");
  const [{ section }, change] = useUrlState({ section: first }, sectionFilterSchema);
  const shown = section && (hosts ? section : first);
  return [shown || undefined, (chosen) => change({ section: chosen ?? "" })];
}

/** For a heading or a file: "Economics - 3b". */
export function useNameWithSection(game: GameResource): string {
  const [section] = useGameSection(game);
  return section ? `${game.name} - ${section}` : game.name;
}
