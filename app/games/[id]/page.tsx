import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { GameScreen } from "@/components/games/game-screen";

export const generateMetadata = pageTitle("games.one");

export default async function GamePage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <GameScreen id={(await props.params).id} />;
}
