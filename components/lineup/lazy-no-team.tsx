"use client";

import { lazyPart } from "@/components/ui/lazy-part";

export const NoTeam = lazyPart(async () => (await import("./no-team")).NoTeam);
