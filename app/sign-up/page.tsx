import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { currentVisitor } from "@/app/current-visitor";
import { pageServices } from "@/app/page-services";
import { pageTitle } from "@/app/page-title";
import { SignUpClosed } from "@/components/auth/sign-up-closed";
import { SignUpScreen } from "@/components/auth/sign-up-screen";
import { sameSitePath } from "@/lib/contract/same-site-path";

export const generateMetadata = pageTitle("auth.signUp.title");

export default async function SignUpPage(props: {
  searchParams: Promise<{ next?: unknown }>;
}): Promise<ReactNode> {
  const next = sameSitePath((await props.searchParams).next);
  if ((await currentVisitor()).user) redirect(next);
  const { signUpOpen } = await pageServices().readInstallSettings();
  return signUpOpen ? <SignUpScreen next={next} /> : <SignUpClosed />;
}
