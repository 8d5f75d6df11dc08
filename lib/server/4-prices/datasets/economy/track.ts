import type { SplitRatio } from "@/lib/domain/prices/split-ratio";
import type { Day } from "@/lib/domain/time/time";
import type { StoredHindsight } from "../../replay/stored-economy";
import { roundTo } from "./chance";

export interface DrawnBar {
  day: Day;
  open: number;
  high: number;
  low: number;
  close: number;
  volume: number;
  dividend: number;
  split: SplitRatio | null;
}

export interface KnownParts {
  interest: number;
  market: number;
  edge: number;
  costs: number;
}

/** A thousandth of a cent on a holding of 10,000. */
const PART_PLACES = 9;

/** The bars of one instrument, with what lay behind each. */
export class Track {
  readonly ticker: string;
  readonly name: string;
  readonly bars: DrawnBar[] = [];
  readonly hindsight: StoredHindsight = { parts: [], fairValues: [] };

  constructor({ ticker, name }: { ticker: string; name: string }) {
    this.ticker = ticker;
    this.name = name;
  }

  /** To a holder, from the latest two closes as they are rounded. */
  get lastReturn(): number {
    const [before, bar] = [this.bars.at(-2), this.bars.at(-1)];
    if (!before || !bar) return 0;
    const shares = bar.split ? bar.split.newShares / bar.split.oldShares : 1;
    return ((bar.close + bar.dividend) * shares) / before.close - 1;
  }

  /** Of the latest bar. Luck is all that the known parts leave. */
  explain({ interest, market, edge, costs }: KnownParts): void {
    const luck = this.lastReturn - interest - market - edge - costs;
    const kept = (part: number): number => roundTo(part, PART_PLACES);
    this.hindsight.parts.push([kept(interest), kept(market), kept(edge), kept(luck), kept(costs)]);
  }
}
