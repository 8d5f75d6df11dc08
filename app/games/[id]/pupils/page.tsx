import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { PupilsScreen } from "@/components/rosters/pupils-screen";

export const generateMetadata = pageTitle("rosters.title");

export default async function PupilsPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <PupilsScreen gameId={(await props.params).id} />;
}
