import type { OrderResource } from "@/lib/contract/orders";

/** It had filled, until an admin deleted its transaction. A bracket's waiting exits only end with it. */
export function isDeletedTrade({ reasonCode, parentId }: OrderResource): boolean {
  return reasonCode === "TRANSACTION_DELETED" && parentId === null;
}
