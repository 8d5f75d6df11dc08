import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { currentVisitor } from "@/app/current-visitor";
import { pageServices } from "@/app/page-services";
import { pageTitle } from "@/app/page-title";
import { JoinScreen } from "@/components/games/join-screen";

export const generateMetadata = pageTitle("games.join.title");

export default async function JoinPage(props: {
  params: Promise<{ code: string }>;
}): Promise<ReactNode> {
  const [{ code }, { user }] = await Promise.all([props.params, currentVisitor()]);
  const game = user && (await pageServices().gameJoinedWith(user.id, code));
  if (game) redirect(`${game.hasIncome ? "/" : `/games/${game.id}`}?game=${game.id}`);
  return <JoinScreen code={code} />;
}
