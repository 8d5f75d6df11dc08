import { getLifeDebriefContract, type LifeDebriefResource } from "@/lib/contract/life-debrief";
import { getPortfolioContract } from "@/lib/contract/portfolios";
import { hrefOf } from "@/lib/contract/route-contract";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getVisiblePortfolio } from "@/lib/server/5-trading/portfolio-access";
import { playerNameOf } from "../debrief/debriefed-players";
import { withEra } from "./compare-worlds";
import { lifeFiguresOf, toMixResource } from "./life-figures";
import { requireIncome } from "./lived-months";

export async function readLifeDebrief(
  caller: Caller,
  id: string,
  t: Translator,
): Promise<LifeDebriefResource> {
  const portfolio = await getVisiblePortfolio(caller, id);
  requireIncome(portfolio.game);
  const figures = await lifeFiguresOf(portfolio, caller.id);
  return {
    ...figures,
    ...(await playerNameOf(portfolio)),
    mix: toMixResource(figures.mix),
    worlds: withEra(figures.worlds, portfolio.game, t),
    links: linksOf(hrefOf(getLifeDebriefContract, { id }), {
      portfolio: hrefOf(getPortfolioContract, { id }),
    }),
  };
}
