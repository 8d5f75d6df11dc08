import { connection } from "next/server";
import type { ReactNode } from "react";
import { pageServices } from "@/app/page-services";
import { pageTitle } from "@/app/page-title";
import { ForgotPasswordScreen } from "@/components/auth/forgot-password-screen";

export const generateMetadata = pageTitle("auth.forgot.title");

export default async function ForgotPasswordPage(): Promise<ReactNode> {
  // The build would otherwise try to draw it, with no server to ask.
  await connection();
  return <ForgotPasswordScreen byMail={pageServices().sendsMail()} />;
}
