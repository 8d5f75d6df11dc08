import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { AssignmentScreen } from "@/components/coursework/assignment-screen";

export const generateMetadata = pageTitle("coursework.one");

export default async function AssignmentPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <AssignmentScreen id={(await props.params).id} />;
}
