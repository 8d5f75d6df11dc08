import type { ReactNode } from "react";
import { HomeScreen } from "@/components/home/home-screen";

export default function HomePage(): ReactNode {
  return <HomeScreen />;
}
