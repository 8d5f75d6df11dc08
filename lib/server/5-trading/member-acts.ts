import type { Game } from "@/lib/server/3-games/game";

/** TRADE covers amending and plans too. PROPOSE changes nothing by itself, like a preview. */
export type Act = "TRADE" | "CANCEL" | "PROPOSE";

export type DecisionRules = Pick<Game, "teamDecision" | "membersMayCancel">;

/** Whether one of a portfolio's people may do this without a vote. */
export function mayActAlone({ teamDecision, membersMayCancel }: DecisionRules, act: Act): boolean {
  return (
    teamDecision === "ANY_MEMBER" || act === "PROPOSE" || (act === "CANCEL" && membersMayCancel)
  );
}
