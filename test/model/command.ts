import type { Account } from "./account";
import { nextDay } from "./next-day";
import type { Changes, Ticket } from "./order";
import { amendOrder, cancelOrder, deleteTrade, placeOrder, type Refusals } from "./requests";

export type Command =
  | { action: "trade" | "order"; name: string; ticket: Ticket }
  | { action: "cancel" | "delete"; name: string }
  | { action: "amend"; name: string; changes: Changes }
  | { action: "advance"; days: number };

function attempt(account: Account, command: Command): Refusals {
  switch (command.action) {
    case "trade":
    case "order":
      return placeOrder(account, command.name, command.ticket);
    case "amend":
      return amendOrder(account, command.name, command.changes);
    case "cancel":
      return cancelOrder(account, command.name);
    case "delete":
      return deleteTrade(account, command.name);
    case "advance":
      for (let left = command.days; left > 0 && !account.gameOver; left--) nextDay(account);
      return {};
  }
}

/** Applies a command to the model, and answers why it is refused. */
export function carryOut(account: Account, command: Command): Refusals {
  const refusals = attempt(account, command);
  for (const reason of Object.keys(refusals)) account.seen.add(`refused: ${reason}`);
  if (Object.keys(refusals).length === 0) account.seen.add(`${command.action} accepted`);
  return refusals;
}

/** Applies a command to the model, and answers the HTTP statuses that the product may give. */
export function predict(account: Account, command: Command): number[] {
  const refusals = carryOut(account, command);
  if (Object.keys(refusals).length > 0) return Object.values(refusals);
  if (command.action === "trade") return [account.orders.at(-1).status === "FILLED" ? 201 : 202];
  return [{ order: 201, amend: 200, cancel: 204, delete: 204, advance: 200 }[command.action]];
}

export function rulesExercised(account: Account): string[] {
  const statuses = account.orders.map((order) => `order ${order.status}`);
  return [...new Set([...account.seen, ...account.books.seen, ...statuses])];
}
