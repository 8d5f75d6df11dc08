import type { ReactNode } from "react";
import { pageTitle } from "@/app/page-title";
import { ProfileScreen } from "@/components/people/profile-screen";

export const generateMetadata = pageTitle("people.profile");

export default async function ProfilePage(props: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <ProfileScreen id={(await props.params).id} />;
}
