import { lazyPart } from "@/components/ui/lazy-part";

// Only a generated economy has these, and only at its end.
const cards = () => import("./hindsight-cards");

export const ClassSourcesCards = lazyPart(async () => (await cards()).ClassSourcesCards);
export const PlayerSourcesCard = lazyPart(async () => (await cards()).PlayerSourcesCard);
export const WorldCards = lazyPart(async () => (await cards()).WorldCards);
