import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { OwnTeamScreen } from "@/components/team-room/team-screens";

export const generateMetadata = pageTitle("frame.nav.team");

export default function OwnTeamPage(): ReactNode {
  return <OwnTeamScreen />;
}
