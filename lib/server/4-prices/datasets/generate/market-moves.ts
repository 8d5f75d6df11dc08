import type { Scenario } from "@/lib/contract/generated-datasets";
import { dailyDeviation, drifting, randomMoves, scaled, type Move } from "./moves";
import { legsOf, type Leg } from "./stories";

/** The noise is tied down at both ends and kept within the sway, so no seed can drown the story. */
export function along({ days, factor, volatility, maxSway }: Leg, noise: readonly Move[]): Move[] {
  const mean = noise.reduce((sum, { toClose }) => sum + toClose, 0) / days;
  const tied = noise.map((move) => drifting(move, -mean));
  let [offset, sway] = [0, 0];
  for (const { toClose } of tied) {
    offset += toClose;
    sway = Math.max(sway, Math.abs(offset));
  }
  const weight = Math.min(dailyDeviation(volatility), maxSway / sway);
  return tied.map((move) => drifting(scaled(move, weight), Math.log(factor) / days));
}

/** The index's move on each day. */
export function marketMoves(secret: Buffer, scenario: Scenario): Move[] {
  const noise = randomMoves(secret, "market");
  return legsOf(secret, scenario).flatMap((leg) => along(leg, noise.splice(0, leg.days)));
}
