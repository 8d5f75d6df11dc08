import { lazyPart } from "@/components/ui/lazy-part";

// Only a game with forecasts has these.
const cards = () => import("./score-cards");

export const ClassScoreCards = lazyPart(async () => (await cards()).ClassScoreCards);
export const PlayerScoreCards = lazyPart(async () => (await cards()).PlayerScoreCards);
