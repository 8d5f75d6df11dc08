import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { EditAssignmentScreen } from "@/components/coursework/editor/editor-screens";

export const generateMetadata = pageTitle("coursework.editor.edit");

export default async function EditAssignmentPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <EditAssignmentScreen id={(await props.params).id} />;
}
