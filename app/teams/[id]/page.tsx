import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { TeamScreen } from "@/components/team-room/team-screens";

export const generateMetadata = pageTitle("frame.nav.team");

export default async function TeamPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <TeamScreen id={(await props.params).id} />;
}
