import type { OrderChangesInput, OrderResource } from "@/lib/contract/orders";
import { asLastAmended } from "@/lib/domain/orders/amendment";
import { isForced, type Order, type OrderChanges } from "@/lib/domain/orders/order";
import { amendOrder } from "@/lib/domain/trading/amend-order";
import type { Placed } from "@/lib/domain/trading/place-order";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getInstrument } from "@/lib/server/4-prices/feed/find-instrument";
import { currentQuote } from "@/lib/server/4-prices/market/quotes";
import { changePortfolio, type SettledPortfolio } from "./change-portfolio";
import { toChange } from "./commit";
import { toOrderResource } from "./order-resource";
import { getVisibleRow } from "./orders";
import { ownerOf } from "./owner";
import { marketForOrder } from "./place-in-book";
import { getPortfolioToPlay } from "./portfolio-access";
import { refusalError } from "./refusal-error";
import { requestedChanges } from "./requested-changes";

/** Nobody answers for more than they ordered: a teammate who makes an order larger makes it theirs. */
function ownedAfter(order: Order, { quantity, amount }: OrderChanges, userId: string): Order {
  const before = asLastAmended(order);
  const grows = amount ? !before.amount?.gte(amount) : quantity?.gt(before.quantity);
  return grows && order.userId !== userId ? { ...order, userId, note: null } : order;
}

async function amendInBook(
  current: SettledPortfolio,
  order: Order,
  sent: OrderChangesInput,
  caller: Caller,
): Promise<Placed> {
  if (isForced(order)) throw new ApiError(409, "order.forced");
  if (order.cancelMs !== null) throw new ApiError(409, "order.cancelling");
  const { feed } = current;
  const { book } = current.portfolio;
  const changes = requestedChanges(asLastAmended(order), sent, book.currency);
  if (Object.keys(changes).length === 0) return { order };
  const instrument = getInstrument(feed, order.ticker);
  const quote = await currentQuote(feed, instrument);
  const owned = current.portfolio.team ? ownedAfter(order, changes, caller.id) : order;
  const outcome = amendOrder(book, await marketForOrder(current, quote), owned, {
    changes,
    quote,
    nowMs: feed.nowMs,
    completeUntilMs: feed.completeUntilMs(order.ticker),
  });
  if ("cause" in outcome) throw refusalError(outcome, instrument, book.currency);
  return outcome;
}

/** The portfolio is settled first, so an amendment cannot undo a fill that an earlier price has earned. */
export async function submitAmendment(
  caller: Caller,
  id: string,
  sent: OrderChangesInput,
  t: Translator,
): Promise<OrderResource> {
  const { portfolioId } = await getVisibleRow(caller, id);
  const amended = await changePortfolio(
    () => getPortfolioToPlay(caller, { portfolioId }),
    async (current) => {
      const { portfolio, feed } = current;
      const open = portfolio.book.openOrders.get(id);
      const placed = open && (await amendInBook(current, open, sent, caller));
      const viewing = { owner: ownerOf(portfolio), caller, t };
      return {
        change: await toChange(portfolio, open?.id),
        result:
          placed &&
          toOrderResource(placed.order, placed.fill?.transactionId ?? null, viewing, feed),
      };
    },
  );
  if (!amended) throw new ApiError(409, "order.not.open");
  return amended;
}
