"use client";

import type { ReactNode } from "react";
import { lazyPart } from "@/components/ui/lazy-part";
import { hasLink } from "@/lib/client/api/links";
import { useGameSection } from "@/lib/client/games/use-game-section";
import type { GameResource } from "@/lib/contract/games";

const SectionSelect = lazyPart(async () => (await import("./section-select")).SectionSelect);

/** Chooses the `useGameSection` of a page. A player who is in no section fetches nothing for it. */
export function GameSectionSelect(props: { game: GameResource; onChange?: () => void }): ReactNode {
  const { game, onChange } = props;
  const [section, setSection] = useGameSection(game);
  if (game.section === null && !hasLink(game, "members")) return null;
  const choose = (chosen: string | undefined): void => {
    setSection(chosen);
    onChange?.();
  };
  return <SectionSelect small gameId={game.id} value={section} onChange={choose} />;
}
