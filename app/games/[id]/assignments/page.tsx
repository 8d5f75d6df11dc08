import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { AssignmentsScreen } from "@/components/coursework/assignments-screen";

export const generateMetadata = pageTitle("coursework.tabs.assignments");

export default async function AssignmentsPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <AssignmentsScreen gameId={(await props.params).id} />;
}
