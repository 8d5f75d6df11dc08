import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { GradebookScreen } from "@/components/gradebook/gradebook-screen";

export const generateMetadata = pageTitle("coursework.tabs.gradebook");

export default async function GradebookPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <GradebookScreen gameId={(await props.params).id} />;
}
