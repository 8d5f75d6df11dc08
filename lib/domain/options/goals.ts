import { parseOptionId } from "../prices/option-id";
import { SHARES_A_CONTRACT, type OptionType } from "../prices/terms";
import { DAY_MS } from "../time/time";

export type Goal = "INSURE" | "RISE" | "FALL" | "COVERED_CALL" | "SECURED_PUT";

interface GoalTraits {
  type: OptionType;
  side: "BUY" | "SHORT";
  /** The strike to propose, as a multiple of the price. */
  moneyness: number;
}

export const GOAL_TRAITS: Readonly<Record<Goal, GoalTraits>> = {
  INSURE: { type: "PUT", side: "BUY", moneyness: 0.95 },
  RISE: { type: "CALL", side: "BUY", moneyness: 1 },
  FALL: { type: "PUT", side: "BUY", moneyness: 1 },
  COVERED_CALL: { type: "CALL", side: "SHORT", moneyness: 1.05 },
  SECURED_PUT: { type: "PUT", side: "SHORT", moneyness: 0.95 },
};

/** An option loses its worth fastest in its last weeks. */
const FEWEST_DAYS = 28;

interface Offer {
  type: OptionType;
  strike: string;
  expiry: string;
  bid: string;
}

/** A player's shares in one stock. */
export interface Shares {
  /** Those that no bought put insures yet. */
  uninsured: number;
  /** Those that no order and no written call has reserved. */
  free: number;
}

export function sharesIn(
  positions: readonly { ticker: string; quantity: string; availableQuantity: string }[],
  underlying: string,
): Shares {
  const longs = positions.filter(({ quantity }) => Number(quantity) > 0);
  const held = longs.find(({ ticker }) => ticker === underlying);
  const puts = longs.reduce((count, { ticker, quantity }) => {
    const option = parseOptionId(ticker);
    return (
      count + (option?.underlying === underlying && option.type === "PUT" ? Number(quantity) : 0)
    );
  }, 0);
  return {
    uninsured: Math.max(Number(held?.quantity ?? 0) - puts * SHARES_A_CONTRACT, 0),
    free: Number(held?.availableQuantity ?? 0),
  };
}

export function goalOf(side: GoalTraits["side"], type: OptionType, { uninsured }: Shares): Goal {
  if (side === "SHORT") return type === "CALL" ? "COVERED_CALL" : "SECURED_PUT";
  if (type === "CALL") return "RISE";
  return uninsured > 0 ? "INSURE" : "FALL";
}

/** Nearest first. */
export function byNearness<T extends { strike: string }>(offers: readonly T[], price: number): T[] {
  const distance = ({ strike }: T): number => Math.abs(Number(strike) - price);
  return offers.toSorted((a, b) => distance(a) - distance(b));
}

/** One that nobody bids for cannot be written. */
export function offersFor<T extends Offer>(goal: Goal, chain: readonly T[]): T[] {
  const { type, side } = GOAL_TRAITS[goal];
  return chain.filter((offer) => offer.type === type && (side === "BUY" || Number(offer.bid) > 0));
}

/** From a chain in the order of its expiries. */
export function proposeContract<T extends Offer>(
  goal: Goal,
  chain: readonly T[],
  price: number,
  nowMs: number,
): T | undefined {
  const offers = offersFor(goal, chain);
  const lasting = offers.find(({ expiry }) => Date.parse(expiry) - nowMs >= FEWEST_DAYS * DAY_MS);
  const expiry = (lasting ?? offers.at(-1))?.expiry;
  const ending = offers.filter((offer) => offer.expiry === expiry);
  return byNearness(ending, price * GOAL_TRAITS[goal].moneyness)[0];
}

/** A bet starts at its smallest. */
export function proposeCount(goal: Goal, { uninsured, free }: Shares): number {
  const shares = goal === "INSURE" ? uninsured : goal === "COVERED_CALL" ? free : 0;
  return Math.max(Math.floor(shares / SHARES_A_CONTRACT), 1);
}

/** The shares that belong in the payoff of so many contracts. */
export function sharesAtStake(goal: Goal, contracts: number, { uninsured }: Shares): number {
  if (goal === "COVERED_CALL") return contracts * SHARES_A_CONTRACT;
  return goal === "INSURE" ? uninsured : 0;
}
