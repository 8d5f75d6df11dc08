"use client";

import { lazyPart } from "@/components/ui/lazy-part";

// Apart from lazy-no-team.tsx, which the stock's page loads and has no byte to spare for this.
export const OwnTeamCard = lazyPart(async () => (await import("./own-team-card")).OwnTeamCard);
