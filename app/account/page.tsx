import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { AccountScreen } from "@/components/account/account-screen";

export const generateMetadata = pageTitle("account.title");

export default function AccountPage(): ReactNode {
  return <AccountScreen />;
}
