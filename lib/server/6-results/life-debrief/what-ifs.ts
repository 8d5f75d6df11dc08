import type { Twins } from "@/lib/contract/life-debrief";
import { OPENING_KEY, type Posting } from "@/lib/domain/ledger/ledger";
import type { Life } from "@/lib/domain/life/life";
import { fundsAmong, type Fund } from "@/lib/domain/life/rivals";
import { cashText } from "@/lib/domain/money/money";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { getInstrument } from "@/lib/server/4-prices/feed/find-instrument";
import { floatText } from "../performance/figure-text";
import { liveSaver, type HostCash, type SaverResult } from "../savers/imaginary-saver";
import type { LivedMonths } from "./lived-months";

/** The cheapest first. */
export function fundsHolding(feed: Feed, holds: "MARKET" | "BONDS"): Fund[] {
  return fundsAmong(feed.instruments.values()).filter(({ fund }) => fund.holds === holds);
}

/** Cash came before a month's decision if the plan still traded at that moment, later in the ledger. */
export function hostCashIn(postings: readonly Posting[]): HostCash[] {
  return postings.flatMap(({ kind, eventKey, timeMs, cash }, at) => {
    if (kind !== "DEPOSIT" || eventKey === OPENING_KEY) return [];
    const beforeDecision = postings
      .slice(at)
      .some((later) => later.timeMs === timeMs && later.detail.automatic === "PLAN");
    return { timeMs, cash, beforeDecision };
  });
}

/** Somebody who sets this plan in its month, or none, and never acts again. Only within heavy work. */
export function stickingTo(
  { game, feed }: LivedMonths,
  first: Life["firstPlan"],
  hostCash: readonly HostCash[] = [],
): Promise<SaverResult> {
  // Between two paydays a player may name what had no price on the first. It joins on the second.
  const tries = feed.period === "MONTH" ? [0] : [0, 1];
  return liveSaver(
    { game, feed, askedBy: null },
    {
      key: JSON.stringify(["sticking", first, hostCash]),
      hostCash,
      decidesIn: (month) => first !== null && tries.includes(month - first.month),
      decide({ feed: then, month }) {
        if (!first) return null;
        const targets = first.plan.targets.filter(
          ({ ticker }) => then.instruments.has(ticker) && !then.hasEnded?.(ticker),
        );
        const rebalanceNow = first.rebalanced && month === first.month;
        return { plan: { ...first.plan, targets }, rebalanceNow };
      },
    },
  );
}

async function allIn(
  lived: LivedMonths,
  { id: ticker, fund }: Fund,
): Promise<NonNullable<Twins>["cheap"] | null> {
  const { name } = getInstrument(lived.feed, ticker);
  const plan = { targets: [{ ticker, percent: "100" }], rebalance: "NEVER" } as const;
  const { book, equity } = await stickingTo(lived, { plan, month: 0, rebalanced: true });
  if (book.life?.refused[ticker]) return null;
  const wealth = cashText(equity, book.currency);
  return { ticker, name, feePercent: floatText(fund.feePercent), wealth };
}

/** The cheapest and the dearest fund of the whole market. */
export async function twinsOf(lived: LivedMonths): Promise<Twins> {
  const funds = fundsHolding(lived.feed, "MARKET");
  const [first, last] = [funds[0], funds.at(-1)];
  if (!first || !last || first.fund.feePercent === last.fund.feePercent) return null;
  const [cheap, dear] = [await allIn(lived, first), await allIn(lived, last)];
  return cheap && dear && { cheap, dear };
}
