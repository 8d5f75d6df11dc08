import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { ProjectorScreen } from "@/components/projector/projector-screen";

export const generateMetadata = pageTitle("leaderboard.projector.title");

export default async function ProjectorPage(props: {
  params: Promise<{ id: string }>;
  searchParams: Promise<{ game?: string | string[] }>;
}): Promise<ReactNode> {
  const [{ id }, { game }] = await Promise.all([props.params, props.searchParams]);
  // The stream follows the game that the query names.
  const inAddress = encodeURIComponent(id);
  if (game !== id) redirect(`/games/${inAddress}/projector?game=${inAddress}`);
  return <ProjectorScreen />;
}
