import type { ReactNode } from "react";
import { pageServices } from "@/app/page-services";
import { pageTitle } from "@/app/page-title";
import { DeadSetupLink, SetupScreen } from "@/components/auth/setup-screen";

export const generateMetadata = pageTitle("auth.setup.title");

export default async function SetupPage(props: {
  searchParams: Promise<{ token?: unknown }>;
}): Promise<ReactNode> {
  const { token } = await props.searchParams;
  const isOpen = typeof token === "string" && (await pageServices().isSetupToken(token));
  return isOpen ? <SetupScreen token={token} /> : <DeadSetupLink />;
}
