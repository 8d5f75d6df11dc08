import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { NewGameScreen } from "@/components/games/new-game-screen";

export const generateMetadata = pageTitle("games.new.title");

export default function NewGamePage(): ReactNode {
  return <NewGameScreen />;
}
