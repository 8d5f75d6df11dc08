"use client";

import { lazyPart } from "@/components/ui/lazy-part";
import { SkeletonRows } from "@/components/ui/skeleton";

export const NoTeam = lazyPart(async () => (await import("./no-team")).NoTeam, <SkeletonRows />);
export const OwnTeamCard = lazyPart(async () => (await import("./own-team-card")).OwnTeamCard);
