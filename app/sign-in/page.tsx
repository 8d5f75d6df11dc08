import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { currentVisitor } from "@/app/current-visitor";
import { pageTitle } from "@/app/page-title";
import { SignInScreen } from "@/components/auth/sign-in-screen";
import { sameSitePath } from "@/lib/contract/same-site-path";

export const generateMetadata = pageTitle("auth.signIn.title");

export default async function SignInPage(props: {
  searchParams: Promise<{ next?: unknown }>;
}): Promise<ReactNode> {
  const next = sameSitePath((await props.searchParams).next);
  if ((await currentVisitor()).user) redirect(next);
  return <SignInScreen next={next} />;
}
