import type { LeaderboardResource } from "@/lib/contract/leaderboard";
import { monthsSince } from "@/lib/domain/life/months";
import { cashText } from "@/lib/domain/money/money";
import { endOfDay } from "@/lib/domain/time/time";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { cashOf } from "@/lib/server/3-games/game";
import { gameStartMs } from "@/lib/server/3-games/game-clock";
import { getInstrument } from "@/lib/server/4-prices/feed/find-instrument";
import { gainText } from "../performance/figure-text";
import type { Standings } from "./compute-standings";
import { countAbove } from "./ranking";

export function describeSharedLife(
  { game, feed, rows, life }: Standings,
  t: Translator,
): Pick<LeaderboardResource, "rivals" | "life"> {
  if (!life || !game.endDate) return { rivals: [], life: null };
  const { currency } = cashOf(game);
  const { month, event } = life;
  return {
    rivals: life.rivals.map((rival) => ({
      kind: rival.kind,
      name: t(`rival.${rival.kind}.name`),
      description: t(`rival.${rival.kind}.description`),
      holds: rival.holds.map((id) => ({ id, name: getInstrument(feed, id).name })),
      equity: rival.equity,
      currency,
      returnPercent: rival.returnPercent,
      playersAbove: countAbove(rows, rival, game.rankBy),
    })),
    life: {
      month,
      monthCount: monthsSince(gameStartMs(game), endOfDay(game.endDate)),
      currency,
      pay: cashText(life.pay, currency),
      paidIn: cashText(life.paidIn, currency),
      inflationPercent: gainText(life.priceLevel),
      event: event && {
        month: event.month,
        amount: cashText(event.amount, currency),
        text: t(`life.${event.kind}`),
      },
    },
  };
}
