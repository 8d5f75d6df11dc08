import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { DatasetsScreen } from "@/components/datasets/datasets-screen";

export const generateMetadata = pageTitle("datasets.title");

export default function DatasetsPage(): ReactNode {
  return <DatasetsScreen />;
}
