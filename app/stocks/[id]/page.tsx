import type { Metadata } from "next";
import type { ReactNode } from "react";
import { tickerOf, type TickerPageProps } from "@/app/ticker-param";
import { StockScreen } from "@/components/stock/stock-screen";

export async function generateMetadata(props: TickerPageProps): Promise<Metadata> {
  return { title: await tickerOf(props) };
}

export default async function StockPage(props: TickerPageProps): Promise<ReactNode> {
  return <StockScreen id={await tickerOf(props)} />;
}
