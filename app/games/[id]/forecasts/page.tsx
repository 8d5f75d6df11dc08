import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { ForecastsScreen } from "@/components/forecasts/forecasts-screen";

export const generateMetadata = pageTitle("forecasts.title");

export default async function ForecastsPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <ForecastsScreen id={(await props.params).id} />;
}
