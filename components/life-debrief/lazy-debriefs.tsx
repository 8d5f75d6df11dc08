import { lazyPart } from "@/components/ui/lazy-part";
import { SkeletonRows } from "@/components/ui/skeleton";

// Only a game with an income has these.
export const PlayerLifeDebrief = lazyPart(
  async () => (await import("./player-life-debrief")).PlayerLifeDebrief,
  <SkeletonRows />,
);
export const ClassLifeDebrief = lazyPart(
  async () => (await import("./class-life-debrief")).ClassLifeDebrief,
  <SkeletonRows />,
);
