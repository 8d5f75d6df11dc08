import { lazyPart } from "@/components/ui/lazy-part";

// Only a team that votes has it.
export const TurnedDownCard = lazyPart(
  async () => (await import("./turned-down-card")).TurnedDownCard,
);
