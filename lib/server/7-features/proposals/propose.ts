import {
  DEFAULT_PROPOSAL_MINUTES,
  MAX_OPEN_PROPOSALS,
  MAX_PROPOSALS_A_MEMBER,
  type NewProposal,
  type ProposalResource,
  type ProposedCancel,
} from "@/lib/contract/proposals";
import { violationAt } from "@/lib/contract/violations";
import type { Currency } from "@/lib/domain/money/currency";
import { Decimal } from "@/lib/domain/money/decimal";
import { cashText } from "@/lib/domain/money/money";
import { asLastAmended } from "@/lib/domain/orders/amendment";
import { currencyOf } from "@/lib/domain/prices/market-view";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { tallyOf } from "@/lib/domain/votes/tally";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import { db } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import { namesCaller, type Caller } from "@/lib/server/2-callers/caller";
import { getInstrument } from "@/lib/server/4-prices/feed/find-instrument";
import type { SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import { onceForKey } from "@/lib/server/5-trading/idempotency";
import { ownerOf } from "@/lib/server/5-trading/owner";
import type { Portfolio } from "@/lib/server/5-trading/portfolio";
import { getPortfolioToPlay } from "@/lib/server/5-trading/portfolio-access";
import type { Submitter } from "@/lib/server/5-trading/submit-order";
import { carryOut, type CarriedOut } from "./carry-out";
import { changeProposal } from "./change-proposal";
import { decide, priceFor } from "./decide";
import type { Proposal, ProposedOrder } from "./proposal";
import { toProposalResource } from "./proposal-resource";
import { insertProposal } from "./proposal-rows";
import { ballotOf } from "./vote";

/** An order's body may name its portfolio and its user, but only those of the proposal. */
function requireOwnOrders(caller: Caller, { portfolioId, orders }: NewProposal): void {
  for (const [place, order] of orders.entries()) {
    if (order.userId && !namesCaller(caller, order.userId))
      throw new ApiError(403, "portfolio.not.yours");
    if (order.portfolioId && order.portfolioId !== portfolioId)
      throw invalid(violationAt(`orders.${String(place)}.portfolioId`, "invalid"));
  }
}

async function requireRoom(
  { id: portfolioId, team, game }: Portfolio,
  userId: string,
): Promise<void> {
  if (!team || game.teamDecision !== "MAJORITY") throw new ApiError(409, "proposal.not.needed");
  const [own, open] = await Promise.all([
    db().proposal.count({ where: { portfolioId, userId } }),
    db().proposal.count({ where: { portfolioId, status: "OPEN", expiresAt: { gt: clock.now() } } }),
  ]);
  if (open >= MAX_OPEN_PROPOSALS)
    throw new ApiError(422, "proposal.too.many.open", { values: { max: MAX_OPEN_PROPOSALS } });
  if (own >= MAX_PROPOSALS_A_MEMBER)
    throw new ApiError(422, "proposal.too.many", { values: { max: MAX_PROPOSALS_A_MEMBER } });
}

function textOf(value: Decimal | string | null | undefined): string | null {
  return value ? new Decimal(value).toString() : null;
}

function toProposedOrder(
  { request, order, quote, market }: CarriedOut["placed"][number],
  currency: Currency,
): ProposedOrder {
  const { type, kind, timeInForce } = request;
  return {
    type,
    kind,
    ticker: order.ticker,
    quantity: order.quantity.toString(),
    amount: order.amount && cashText(order.amount, currency),
    limitPrice: textOf(request.limitPrice),
    stopPrice: textOf(request.stopPrice),
    trailPercent: textOf(request.trailPercent),
    takeProfit: textOf(request.takeProfit),
    stopLoss: textOf(request.stopLoss),
    timeInForce,
    worstPrice: textOf(request.worstPrice),
    priceCurrency: currencyOf(market, order.ticker),
    proposedPrice: priceFor(type, quote),
    decidedPrice: null,
    orderId: null,
  };
}

function toCancels(
  { portfolio: { book }, feed }: SettledPortfolio,
  ids: string[],
): ProposedCancel[] {
  return [...book.openOrders.values()]
    .filter(({ id }) => ids.includes(id))
    .map((order) => {
      const { quantity, amount, limitPrice, stopPrice, trailPercent } = asLastAmended(order);
      return {
        orderId: order.id,
        type: order.type,
        kind: order.kind,
        ticker: order.ticker,
        quantity: quantity.toString(),
        amount: amount && cashText(amount, book.currency),
        limitPrice: textOf(limitPrice),
        stopPrice: textOf(stopPrice),
        trailPercent: textOf(trailPercent),
        priceCurrency: getInstrument(feed, order.ticker).currency,
      };
    });
}

/** It is tried as a preview would be, and refused if it could not be carried out now. */
async function draft(
  current: SettledPortfolio,
  caller: Caller,
  request: NewProposal,
): Promise<Proposal> {
  const { id: portfolioId, game, book, memberIds } = current.portfolio;
  const { plan } = request;
  const cancelOrderIds = [...new Set(request.cancelOrderIds)];
  const { placed } = await carryOut(current, { ...request, cancelOrderIds, userId: caller.id });
  const ballot = await ballotOf(caller, "FOR");
  const minutes =
    request.expiresInMinutes ??
    DEFAULT_PROPOSAL_MINUTES[game.clockDate === null ? "wallClock" : "replay"];
  return {
    id: newId(),
    portfolioId,
    userId: caller.id,
    fullName: ballot.fullName,
    note: request.note,
    orders: placed.map((one) => toProposedOrder(one, book.currency)),
    cancels: toCancels(current, cancelOrderIds),
    plan: plan
      ? { ...plan, targets: plan.targets.map(({ ticker, percent }) => ({ ticker, percent })) }
      : null,
    status: "OPEN",
    cause: null,
    votes: [ballot],
    tally: tallyOf([ballot], memberIds),
    proposedMs: current.feed.nowMs,
    decidedMs: null,
    createdMs: ballot.castMs,
    expiresMs: ballot.castMs + minutes * MINUTE_MS,
  };
}

/** In a team of one it passes at once. */
export function propose(
  { caller, headers, t }: Submitter,
  request: NewProposal,
): Promise<ProposalResource> {
  const { portfolioId } = request;
  requireOwnOrders(caller, request);
  return onceForKey({ userId: caller.id, headers, request: ["proposal", request] }, (remember) =>
    changeProposal(
      portfolioId,
      () => getPortfolioToPlay(caller, { portfolioId }, "PROPOSE"),
      async (current) => {
        await requireRoom(current.portfolio, caller.id);
        const proposal = await decide(current, await draft(current, caller, request));
        const result = toProposalResource(proposal, {
          owner: ownerOf(current.portfolio),
          caller,
          t,
        });
        return {
          result,
          write: {
            id: proposal.id,
            rows: (tx) => insertProposal(tx, proposal),
            idempotency: remember(result),
          },
        };
      },
    ),
  );
}
