import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { MarkingScreen } from "@/components/marking/marking-screen";

export const generateMetadata = pageTitle("marking.title");

export default async function MarkingPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <MarkingScreen assignmentId={(await props.params).id} />;
}
