import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { DebriefScreen } from "@/components/debrief/debrief-screen";

export const generateMetadata = pageTitle("debrief.title");

export default async function DebriefPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <DebriefScreen id={(await props.params).id} />;
}
