"use client";

import { lazyPart } from "@/components/ui/lazy-part";
import { SkeletonRows } from "@/components/ui/skeleton";

export const ProposalList = lazyPart(
  async () => (await import("./proposal-list")).ProposalList,
  <SkeletonRows />,
);
