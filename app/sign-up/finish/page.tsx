import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { currentVisitor } from "@/app/current-visitor";
import { pageTitle } from "@/app/page-title";
import { NewcomerScreen } from "@/components/identity/newcomer-screen";
import { sameSitePath } from "@/lib/contract/same-site-path";

export const generateMetadata = pageTitle("identity.finish.title");

export default async function FinishSignUpPage(props: {
  searchParams: Promise<{ next?: unknown }>;
}): Promise<ReactNode> {
  const next = sameSitePath((await props.searchParams).next);
  if ((await currentVisitor()).user) redirect(next);
  return <NewcomerScreen next={next} />;
}
