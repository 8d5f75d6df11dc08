import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { ForgotPasswordScreen } from "@/components/auth/forgot-password-screen";
import { settings } from "@/lib/server/1-runtime/process/settings";

export const generateMetadata = pageTitle("auth.forgot.title");

export default function ForgotPasswordPage(): ReactNode {
  return <ForgotPasswordScreen byMail={settings().mail !== null} />;
}
