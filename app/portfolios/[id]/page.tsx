import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { PlayerScreen } from "@/components/leaderboard/player-screen";

export const generateMetadata = pageTitle("portfolio.title");

export default async function PlayerPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <PlayerScreen portfolioId={(await props.params).id} />;
}
