import { Decimal } from "@/lib/domain/money/decimal";
import { sideFor } from "@/lib/domain/orders/fill-rules";
import { PRICE_LEVELS, type TradeType } from "@/lib/domain/orders/order";
import type { Quote } from "@/lib/domain/prices/prices";
import { tallyOf, verdictOf, type ProposalStatus } from "@/lib/domain/votes/tally";
import { ApiError, type ErrorKey } from "@/lib/server/1-runtime/answers/api-error";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { isOver } from "@/lib/server/3-games/game-clock";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import type { SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import type { Portfolio } from "@/lib/server/5-trading/portfolio";
import { carryOut, type CarriedOut } from "./carry-out";
import type { Cause, Proposal } from "./proposal";

interface Ending {
  status: Exclude<ProposalStatus, "OPEN" | "PASSED">;
  cause?: Cause;
}

export function priceFor(type: TradeType, quote: Quote): string {
  return new Decimal(sideFor(type, quote)).toString();
}

/** Ends it with nothing placed, and notes the prices of this moment. */
export async function turnDown(feed: Feed, proposal: Proposal, ending: Ending): Promise<Proposal> {
  const quotes = await feed.quotes(proposal.orders.map(({ ticker }) => ticker));
  const orders = proposal.orders.map((order) => {
    const quote = quotes.get(order.ticker);
    return { ...order, decidedPrice: quote ? priceFor(order.type, quote) : null };
  });
  return { ...proposal, ...ending, orders, decidedMs: feed.nowMs };
}

/** What ends an open proposal whatever its votes are. */
export function lapseOf({ game, closedMs }: Portfolio, proposal: Proposal): Ending | null {
  const because = (key: ErrorKey): Cause => ({ key, details: {} });
  if (closedMs !== null) return { status: "EXPIRED", cause: because("portfolio.closed") };
  if (isOver(game)) return { status: "EXPIRED", cause: because("game.ended") };
  if (clock.nowMs() >= proposal.expiresMs)
    return { status: "EXPIRED", cause: because("proposal.expired") };
  // A proposer's vote goes only when they leave the team, and stays gone if they come back.
  if (!proposal.votes.some(({ userId }) => userId === proposal.userId))
    return { status: "WITHDRAWN", cause: because("proposal.proposer.left") };
  return null;
}

/** After a split, shares and prices mean something else than what the team voted on. */
async function requireNoSplit(feed: Feed, { orders, proposedMs }: Proposal): Promise<void> {
  const tickers = orders
    .filter((order) => !order.amount || order.worstPrice || PRICE_LEVELS.some((at) => order[at]))
    .map(({ ticker }) => ticker);
  const actions = await feed.corporateActions([...new Set(tickers)], proposedMs);
  const split = actions.find(({ kind }) => kind === "SPLIT");
  if (split) throw new ApiError(409, "proposal.split", { values: { ticker: split.ticker } });
}

async function carryOutStored(current: SettledPortfolio, proposal: Proposal): Promise<CarriedOut> {
  const { userId, note, plan } = proposal;
  if (userId === null) throw new Error("A proposal passed without its proposer");
  await requireNoSplit(current.feed, proposal);
  return carryOut(current, {
    userId,
    note,
    plan,
    cancelOrderIds: proposal.cancels.map(({ orderId }) => orderId),
    orders: proposal.orders.map((order) => (order.amount ? { ...order, quantity: null } : order)),
  });
}

/** An outage is no verdict on a proposal: it stays open, and the vote can be sent again. */
function isRefusal(error: unknown): error is ApiError {
  return error instanceof ApiError && error.status < 500 && error.status !== 429;
}

async function pass(current: SettledPortfolio, proposal: Proposal): Promise<Proposal> {
  try {
    const { book, placed } = await carryOutStored(current, proposal);
    current.portfolio.book = book;
    const orders = proposal.orders.map((proposed, place) => {
      const made = placed[place];
      if (!made) throw new Error("A proposed order was left out");
      const decidedPrice = priceFor(proposed.type, made.quote);
      return { ...proposed, decidedPrice, orderId: made.order.id };
    });
    return { ...proposal, status: "PASSED", orders, decidedMs: current.feed.nowMs };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const cause = { key: error.key, details: error.details };
    return turnDown(current.feed, proposal, { status: "FAILED", cause });
  }
}

export function counted({ memberIds }: Portfolio, proposal: Proposal): Proposal {
  return { ...proposal, tally: tallyOf(proposal.votes, memberIds) };
}

/** Counts an open proposal, and ends it if it can. One that passes changes the portfolio's book. */
export async function decide(current: SettledPortfolio, open: Proposal): Promise<Proposal> {
  const { portfolio, feed } = current;
  const proposal = counted(portfolio, open);
  const lapse = lapseOf(portfolio, proposal);
  if (lapse) return turnDown(feed, proposal, lapse);
  const verdict = verdictOf(proposal.tally);
  if (verdict === "REJECTED") return turnDown(feed, proposal, { status: verdict });
  return verdict === "PASSED" && !portfolio.game.tradingPaused ? pass(current, proposal) : proposal;
}
