import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { PortfolioScreen } from "@/components/portfolio/portfolio-screen";

export const generateMetadata = pageTitle("portfolio.title");

export default function PortfolioPage(): ReactNode {
  return <PortfolioScreen />;
}
