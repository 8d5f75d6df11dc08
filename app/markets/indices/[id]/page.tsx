import type { Metadata } from "next";
import type { ReactNode } from "react";
import { tickerOf, type TickerPageProps } from "@/app/ticker-param";
import { IndexScreen } from "@/components/markets/index-screen";

export async function generateMetadata(props: TickerPageProps): Promise<Metadata> {
  return { title: await tickerOf(props) };
}

export default async function IndexPage(props: TickerPageProps): Promise<ReactNode> {
  return <IndexScreen id={await tickerOf(props)} />;
}
