import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { TransactionScreen } from "@/components/portfolio/transaction-screen";

export const generateMetadata = pageTitle("ticket.receipt");

export default async function TransactionPage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <TransactionScreen id={(await props.params).id} />;
}
