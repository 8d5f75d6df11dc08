import { cancelOrderContract, getOrderContract, placeOrderContract } from "@/lib/contract/orders";
import { getPortfolioContract } from "@/lib/contract/portfolios";
import {
  deleteTransactionContract,
  getTransactionContract,
  tradeContract,
} from "@/lib/contract/transactions";
import { ORDER_STATUSES } from "@/lib/domain/orders/order";
import { deleteTransaction } from "@/lib/server/5-trading/delete-transaction";
import { cancelOrder, findOrders } from "@/lib/server/5-trading/orders";
import { findPortfolios } from "@/lib/server/5-trading/portfolios";
import { asMarketOrder, placeAndCommit } from "@/lib/server/5-trading/submit-order";
import { findTransactions } from "@/lib/server/5-trading/transactions";
import { referenceTo } from "./graph-id";
import { creating, oneOf, type GraphType, type Match } from "./graph-type";

const OWNERS = {
  user: { type: "user", field: "userId" },
  game: { type: "game", field: "gameId" },
} as const;
const DEALING = {
  ...OWNERS,
  portfolio: { type: "portfolio", field: "portfolioId" },
  stock: { type: "stock", field: "ticker" },
} as const;
const DEALING_KEYS = ["id", "ticker", "portfolioId", "userId", "gameId"];

/** An empty `userId` is in no column, so a search for it is left to the path's filter. */
function ofUsers(
  userIds: string[] | undefined,
  conditions: (ids: { in: string[] }) => object[],
): object {
  return !userIds || userIds.includes("") ? {} : { OR: conditions({ in: userIds }) };
}

function dealingsMatching({ id, ticker, portfolioId, userId, gameId }: Match): object {
  return {
    id: oneOf(id),
    ticker: oneOf(ticker),
    portfolio: { id: oneOf(portfolioId), gameId: oneOf(gameId) },
    ...ofUsers(userId, (ids) => [{ portfolio: { userId: ids } }, { userId: ids }]),
  };
}

export const portfolio: GraphType = {
  contract: getPortfolioContract,
  keys: ["id", "userId", "gameId"],
  find: ({ caller }, { id, userId, gameId }, take) =>
    findPortfolios(
      caller,
      {
        id: oneOf(id),
        gameId: oneOf(gameId),
        ...ofUsers(userId, (ids) => [{ userId: ids }, { team: { captainId: ids } }]),
      },
      take,
    ),
  references: OWNERS,
  lists: {
    orders: { type: "order", field: "portfolioId" },
    transactions: { type: "transaction", field: "portfolioId" },
  },
};

export const order: GraphType = {
  contract: getOrderContract,
  keys: [...DEALING_KEYS, "status"],
  find: ({ caller, t }, match, take) => {
    const statuses = ORDER_STATUSES.filter((status) => match.status?.includes(status) ?? true);
    return findOrders(caller, { ...dealingsMatching(match), status: { in: statuses } }, take, t);
  },
  references: {
    ...DEALING,
    transaction: { type: "transaction", field: "transactionId" },
    parent: { type: "order", field: "parentId" },
  },
  create: creating(placeOrderContract, async (reader, body) =>
    referenceTo({ type: "order", key: (await placeAndCommit(reader, body)).order.id }),
  ),
  remove: { contract: cancelOrderContract, act: ({ caller, t }, id) => cancelOrder(caller, id, t) },
};

export const transaction: GraphType = {
  contract: getTransactionContract,
  keys: DEALING_KEYS,
  find: ({ caller, t }, match, take) => findTransactions(caller, dealingsMatching(match), take, t),
  references: { ...DEALING, order: { type: "order", field: "orderId" } },
  create: creating(tradeContract, async (reader, body) => {
    const placed = await placeAndCommit(reader, asMarketOrder(body));
    return referenceTo(
      placed.transaction
        ? { type: "transaction", key: placed.transaction.id }
        : { type: "order", key: placed.order.id },
    );
  }),
  remove: {
    contract: deleteTransactionContract,
    act: ({ caller, t }, id) => deleteTransaction(caller, id, undefined, t),
  },
};
