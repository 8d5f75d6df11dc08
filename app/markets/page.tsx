import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { MarketsScreen } from "@/components/markets/markets-screen";

export const generateMetadata = pageTitle("markets.title");

export default function MarketsPage(): ReactNode {
  return <MarketsScreen />;
}
