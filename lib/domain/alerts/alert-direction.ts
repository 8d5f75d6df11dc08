export const ALERT_DIRECTIONS = ["ABOVE", "BELOW"] as const;
export type AlertDirection = (typeof ALERT_DIRECTIONS)[number];
