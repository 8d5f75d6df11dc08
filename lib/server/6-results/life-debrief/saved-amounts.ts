import type { Amounts, LifeDebriefResource } from "@/lib/contract/life-debrief";
import type { Posting } from "@/lib/domain/ledger/ledger";
import { causeOf } from "@/lib/domain/ledger/posting-kind";
import { Decimal, ZERO } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { cashOf } from "@/lib/server/3-games/game";
import type { SaverResult } from "../savers/imaginary-saver";
import { isCharted, type LivedMonths } from "./lived-months";

type Point = LifeDebriefResource["curve"][number];

/** Paid in, wealth and savings alone, in both moneys: now, and month by month up to now. */
export function savedAmountsOf(
  lived: LivedMonths,
  player: { postings: readonly Posting[]; equity: Decimal },
  inSavings: SaverResult,
): Pick<LifeDebriefResource, "nominal" | "real" | "curve"> {
  const { currency, startingCash } = cashOf(lived.game);
  const text = (amount: Decimal): string => cashText(amount, currency);
  let [paidIn, realPaidIn] = [ZERO, ZERO];

  function pointAt(month: number, timeMs: number, wealth: Decimal, savings: Decimal): Point {
    const amounts = (paid: Decimal, level: Decimal | 1): Amounts => ({
      paidIn: text(paid),
      wealth: text(wealth.div(level)),
      savingsOnly: text(savings.div(level)),
    });
    const real = amounts(realPaidIn, lived.priceLevelAt(timeMs));
    return { month, nominal: amounts(paidIn, 1), real };
  }

  const curve: Point[] = [];
  const transfers = player.postings.filter((posting) => causeOf(posting) === "TRANSFER");
  // A month's wealth is told with its pay, but also counts the bill or windfall that follows.
  let wealth = startingCash;
  for (const [at, { kind, cash, timeMs, detail }] of transfers.entries()) {
    paidIn = paidIn.plus(cash);
    realPaidIn = realPaidIn.plus(cash.div(lived.priceLevelAt(timeMs)));
    wealth = detail.wealth ?? wealth;
    const month = detail.lifeMonth ?? 0;
    const closesMonth = kind === "DEPOSIT" ? at === 0 : !transfers[at + 1]?.detail.lifeEvent;
    if (!closesMonth || month === lived.months || !isCharted(month, lived)) continue;
    const savings = new Decimal(inSavings.wealths[month] ?? 0);
    curve.push(pointAt(month, timeMs, new Decimal(wealth), savings));
  }
  const now = pointAt(lived.months, lived.feed.nowMs, player.equity, inSavings.equity);
  return { nominal: now.nominal, real: now.real, curve: [...curve, now] };
}
