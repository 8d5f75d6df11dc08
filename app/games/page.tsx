import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { GamesScreen } from "@/components/games/games-screen";

export const generateMetadata = pageTitle("games.title");

export default function GamesPage(): ReactNode {
  return <GamesScreen />;
}
