import { getLifeContract, type LifeMonth, type LifeResource } from "@/lib/contract/life";
import { getPortfolioContract } from "@/lib/contract/portfolios";
import { hrefOf } from "@/lib/contract/route-contract";
import { monthsSince } from "@/lib/domain/life/months";
import { Decimal } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { endOfDay } from "@/lib/domain/time/time";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import type { Caller } from "@/lib/server/2-callers/caller";
import { readSettled, type SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import { describePlan, requireLife } from "@/lib/server/5-trading/plans";
import { paidInto } from "@/lib/server/5-trading/portfolio";
import { getVisiblePortfolio, seesInFull } from "@/lib/server/5-trading/portfolio-access";
import { headlineOf, lifeMarketOf } from "./life-market";
import { newestMonth, readMonths } from "./life-months";

async function describeLife(
  current: SettledPortfolio,
  months: LifeMonth[],
  t: Translator,
): Promise<LifeResource> {
  const { portfolio, feed } = current;
  const { id, book, game } = portfolio;
  const { month, pay, lastEvent, firstPlan } = requireLife(book);
  const money = (amount: Decimal | string): string => cashText(new Decimal(amount), book.currency);
  const market = await lifeMarketOf(game, feed);
  const endMs = game.endDate === null ? feed.nowMs : endOfDay(game.endDate);
  return {
    portfolioId: id,
    month,
    monthCount: monthsSince(book.rules.life?.startMs ?? endMs, endMs),
    pay: money(pay ?? game.income ?? "0"),
    paidIn: money(paidInto(portfolio)),
    event: lastEvent && {
      month: lastEvent.month,
      story: t(`life.${lastEvent.kind}`),
      amount: money(lastEvent.amount),
      sold: money(lastEvent.sold),
    },
    headline: headlineOf(market, feed, t),
    plan: describePlan(current, t),
    firstPlanOpen: (firstPlan?.month ?? month) === month,
    choices: market.choices,
    months,
    links: linksOf(hrefOf(getLifeContract, { id }), {
      portfolio: hrefOf(getPortfolioContract, { id }),
    }),
  };
}

export async function getLife(caller: Caller, id: string, t: Translator): Promise<LifeResource> {
  const current = await readSettled(() => getVisiblePortfolio(caller, id));
  const { portfolio } = current;
  return describeLife(current, await readMonths(portfolio, requireLife(portfolio.book)), t);
}

/** For a stream, whose reader has the months up to `sinceMs`. Null for one who sees only the holdings. */
export function describeLifeSince(
  caller: Caller,
  current: SettledPortfolio,
  sinceMs: number,
  t: Translator,
): Promise<LifeResource> | null {
  const { portfolio } = current;
  const { life, rules } = portfolio.book;
  if (!life || !rules.life || !seesInFull(caller, portfolio)) return null;
  const isNew = life.month > monthsSince(rules.life.startMs, sinceMs);
  return describeLife(current, isNew ? [newestMonth(portfolio, life)] : [], t);
}
