import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { ClassDebriefScreen } from "@/components/debrief/class-debrief-screen";

export const generateMetadata = pageTitle("debrief.classTitle");

export default async function ClassDebriefPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <ClassDebriefScreen id={(await props.params).id} />;
}
