import { getPlanContract, type NewPlan, type PlanResource } from "@/lib/contract/plans";
import { getPortfolioContract } from "@/lib/contract/portfolios";
import { hrefOf } from "@/lib/contract/route-contract";
import { violationAt, type Violation } from "@/lib/contract/violations";
import type { Book } from "@/lib/domain/ledger/book";
import type { Life } from "@/lib/domain/life/life";
import { Decimal, sum } from "@/lib/domain/money/decimal";
import { isTradable } from "@/lib/domain/prices/instrument";
import { findRate } from "@/lib/domain/prices/market-view";
import { setPlan } from "@/lib/domain/trading/set-plan";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import type { Caller } from "@/lib/server/2-callers/caller";
import { dayVolumes } from "@/lib/server/4-prices/feed/day-volumes";
import { getInstrument } from "@/lib/server/4-prices/feed/find-instrument";
import { changePortfolio, settled, type SettledPortfolio } from "./change-portfolio";
import { toChange } from "./commit";
import { getPortfolioToPlay, getVisiblePortfolio } from "./portfolio-access";
import { viewMarketNow } from "./view-market";

export function requireLife({ life }: Book): Life {
  if (!life) throw new ApiError(409, "plan.needs.income");
  return life;
}

export function describePlan({ portfolio, feed }: SettledPortfolio, t: Translator): PlanResource {
  const { id, book } = portfolio;
  const { plan, refused, rebalanceDue, firstPlan } = requireLife(book);
  return {
    portfolioId: id,
    targets: plan.targets.map(({ ticker, percent }) => {
      const cause = refused[ticker];
      const refusal = cause ? t(`order.ended.${cause}`, { period: feed.period }) : null;
      return { ticker, name: getInstrument(feed, ticker).name, percent, refusal };
    }),
    savingsPercent: new Decimal(100)
      .minus(sum(plan.targets.map(({ percent }) => new Decimal(percent))))
      .toString(),
    rebalance: plan.rebalance,
    rebalanceDue,
    chosen: firstPlan !== null,
    links: linksOf(hrefOf(getPlanContract, { id }), {
      portfolio: hrefOf(getPortfolioContract, { id }),
    }),
  };
}

export async function getPlan(caller: Caller, id: string, t: Translator): Promise<PlanResource> {
  return describePlan(await settled(await getVisiblePortfolio(caller, id)), t);
}

function tickerViolation(place: number, name: string, ticker: string): Violation {
  return violationAt(`targets.${String(place)}.ticker`, name, { ticker });
}

/** One answer for what is unknown and what is not yet listed, so that it tells nothing of the future. */
function checkTickers({ portfolio, feed }: SettledPortfolio, { targets }: NewPlan): void {
  const allowed = portfolio.book.rules.limits?.allowedTickers;
  const violations = targets.flatMap(({ ticker }, place) => {
    const instrument = feed.instruments.get(ticker);
    if (targets.findIndex((other) => other.ticker === ticker) < place)
      return tickerViolation(place, "planTwice", ticker);
    const isOnOffer =
      instrument &&
      isTradable(instrument) &&
      !feed.hasEnded?.(ticker) &&
      allowed?.has(ticker) !== false;
    return isOnOffer ? [] : tickerViolation(place, "planNotTradable", ticker);
  });
  if (violations.length > 0) throw invalid(...violations);
}

/** Sets the plan in memory, or throws the refusal. */
export async function setPlanInBook(current: SettledPortfolio, request: NewPlan): Promise<void> {
  const { rebalance, rebalanceNow } = request;
  const targets = request.targets
    .map(({ ticker, percent }) => ({ ticker, percent: new Decimal(percent).toString() }))
    .filter(({ percent }) => percent !== "0");
  const { portfolio, feed } = current;
  const { book } = portfolio;
  requireLife(book);
  checkTickers(current, request);
  const named = request.targets.map(({ ticker }) => ticker);
  const tickers = [...new Set([...book.positions.keys(), ...named])];
  const { market, quotes } = await viewMarketNow(feed, tickers, book.currency);
  const unpriced = named.flatMap((ticker, place) =>
    findRate(market, ticker, book.currency, feed.nowMs)
      ? []
      : tickerViolation(place, "planNotTradable", ticker),
  );
  if (unpriced.length > 0) throw invalid(...unpriced);
  const volumeAt = await dayVolumes(feed, book.rules.limits?.maxVolumePercent ? named : []);
  const change = { plan: { targets, rebalance }, rebalanceNow, quotes, nowMs: feed.nowMs };
  setPlan(book, { ...market, volumeAt }, change);
}

export function replacePlan(
  caller: Caller,
  id: string,
  request: NewPlan,
  t: Translator,
): Promise<PlanResource> {
  return changePortfolio(
    () => getPortfolioToPlay(caller, { portfolioId: id }),
    async (current) => {
      await setPlanInBook(current, request);
      const change = await toChange(current.portfolio);
      // A plan that trades nothing is no news otherwise, yet it moves the teammates' sliders.
      const { team, memberIds } = current.portfolio;
      if (team)
        change.events ??= memberIds.map((userId) => ({
          topic: `user:${userId}`,
          kind: "portfolio",
          id,
        }));
      return { change, result: describePlan(current, t) };
    },
  );
}
