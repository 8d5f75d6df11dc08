import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { CommunityScreen } from "@/components/activity/community-screen";

export const generateMetadata = pageTitle("activity.community");

export default function CommunityPage(): ReactNode {
  return <CommunityScreen />;
}
