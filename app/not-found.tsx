import type { ReactNode } from "react";
import { NotFoundState } from "@/components/ui/not-found-state";
import { pageTitle } from "./page-title";

export const generateMetadata = pageTitle("common.notFoundTitle");

export default function NotFoundPage(): ReactNode {
  return <NotFoundState />;
}
