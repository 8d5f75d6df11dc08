export const SCENARIOS = ["GROWTH", "BUBBLE", "SIDEWAYS", "SURPRISE"] as const;
export type Scenario = (typeof SCENARIOS)[number];
