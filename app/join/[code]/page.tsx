import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { currentVisitor } from "@/app/current-visitor";
import { pageTitle } from "@/app/page-title";
import { JoinScreen } from "@/components/games/join-screen";
import { gameJoinedWith } from "@/lib/server/7-features/hosting/join-game";

export const generateMetadata = pageTitle("games.join.title");

export default async function JoinPage(props: {
  params: Promise<{ code: string }>;
}): Promise<ReactNode> {
  const [{ code }, { user }] = await Promise.all([props.params, currentVisitor()]);
  const gameId = user && (await gameJoinedWith(user.id, code));
  if (gameId) redirect(`/games/${gameId}?game=${gameId}`);
  return <JoinScreen code={code} />;
}
