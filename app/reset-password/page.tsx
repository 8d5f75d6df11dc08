import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { ResetPasswordScreen } from "@/components/auth/reset-password-screen";

export const generateMetadata = pageTitle("auth.reset.title");

export default function ResetPasswordPage(): ReactNode {
  return <ResetPasswordScreen />;
}
