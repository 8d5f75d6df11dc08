import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { AdminScreen } from "@/components/admin/admin-screen";

export const generateMetadata = pageTitle("admin.title");

export default function AdminPage(): ReactNode {
  return <AdminScreen />;
}
