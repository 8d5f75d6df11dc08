import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { DatasetScreen } from "@/components/datasets/dataset-screen";

export const generateMetadata = pageTitle("datasets.one");

export default async function DatasetPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <DatasetScreen id={(await props.params).id} />;
}
