import type { NewPlan } from "@/lib/contract/plans";
import type { NewProposedOrder } from "@/lib/contract/proposals";
import { copyOfBook, type Book } from "@/lib/domain/ledger/book";
import { inOrderOfPlacing } from "@/lib/domain/votes/basket";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import { cancelInBook } from "@/lib/server/5-trading/orders";
import { placeInBook } from "@/lib/server/5-trading/place-in-book";
import { setPlanInBook } from "@/lib/server/5-trading/plans";

/** What a proposal asks for, and in whose name. */
interface Motion {
  userId: string;
  note: string | null;
  cancelOrderIds: readonly string[];
  orders: readonly NewProposedOrder[];
  plan?: NewPlan | null;
}

export interface CarriedOut {
  book: Book;
  /** In the order of the motion's list. */
  placed: (Awaited<ReturnType<typeof placeInBook>> & { request: NewProposedOrder })[];
}

/** Names a refusal's fields from the top of the proposal. */
async function asPart<T>(path: string, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof ApiError) || !error.details.violations) throw error;
    const violations = error.details.violations.map((violation) => ({
      ...violation,
      field: `${path}.${violation.field}`,
    }));
    throw new ApiError(error.status, error.key, { ...error.details, violations });
  }
}

/** Cancels, places and sets the plan in a copy of the book, so that a refusal leaves nothing half done. */
export async function carryOut(
  { portfolio, feed }: SettledPortfolio,
  { userId, note, cancelOrderIds, orders, plan }: Motion,
): Promise<CarriedOut> {
  const book = copyOfBook(portfolio.book);
  const trial = { portfolio: { ...portfolio, book }, feed };
  for (const id of cancelOrderIds)
    if (!cancelInBook(trial, id)) throw new ApiError(409, "order.not.open");
  const placed: CarriedOut["placed"] = [];
  for (const [place, request] of inOrderOfPlacing(orders)) {
    const placing = placeInBook(trial, { ...request, note }, userId);
    placed[place] = { ...(await asPart(`orders.${String(place)}`, placing)), request };
  }
  if (plan) await asPart("plan", setPlanInBook(trial, plan));
  return { book, placed };
}
