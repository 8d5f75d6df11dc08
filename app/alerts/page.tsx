import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { AlertsScreen } from "@/components/watchlist/alerts-screen";

export const generateMetadata = pageTitle("watchlist.alerts.title");

export default function AlertsPage(): ReactNode {
  return <AlertsScreen />;
}
