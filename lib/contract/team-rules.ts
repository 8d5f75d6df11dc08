export const MAX_TEAM_SIZE = 50;
export const MAX_TEAMS = 500;
export const MAX_TEAM_NAME_LENGTH = 80;

export const TEAM_DECISIONS = ["ANY_MEMBER", "MAJORITY"] as const;
export type TeamDecision = (typeof TEAM_DECISIONS)[number];

/** Who puts players into teams. With ONE_TEAM, as in a club, everybody who joins is in the same. */
export const TEAM_FORMATIONS = ["HOST", "PLAYERS", "ONE_TEAM"] as const;
export type TeamFormation = (typeof TEAM_FORMATIONS)[number];
