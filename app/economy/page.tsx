import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { EconomyScreen } from "@/components/economy/economy-screen";

export const generateMetadata = pageTitle("news.economy.title");

export default function EconomyPage(): ReactNode {
  return <EconomyScreen />;
}
