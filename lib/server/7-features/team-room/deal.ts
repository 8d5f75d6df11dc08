import type { Deal } from "@/lib/contract/contributions";
import { momentText } from "@/lib/domain/time/time";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";

export const withOrders = { orders: { orderBy: { place: "asc" } } } as const;
export type ProposalRow = Prisma.ProposalGetPayload<{ include: typeof withOrders }>;

export function toDealOrder(
  order: Pick<ProposalRow["orders"][number], "type" | "ticker" | "quantity">,
): Deal["orders"][number] {
  return { type: order.type, ticker: order.ticker, quantity: order.quantity.toFixed() };
}

export function toDeal({ id, note, status, cancels, plan, ...row }: ProposalRow): Deal {
  return {
    id,
    date: momentText(row.proposedAt.getTime()),
    orders: row.orders.map(toDealOrder),
    cancelCount: Array.isArray(cancels) ? cancels.length : 0,
    setsPlan: plan !== null,
    note,
    status,
  };
}
