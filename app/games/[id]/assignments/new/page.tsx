import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { NewAssignmentScreen } from "@/components/coursework/editor/editor-screens";

export const generateMetadata = pageTitle("coursework.editor.new");

export default async function NewAssignmentPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <NewAssignmentScreen gameId={(await props.params).id} />;
}
